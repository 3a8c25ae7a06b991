package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.change.MovedShareChart;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.testing.TestStudy;

class MovedShareChartTest {
  private static TestStudy town() {
    return TestStudy.assigning(0, 0, 2, 2)
        .group("A", 100, 20, 80, 200)
        .group("B", 100, 0, 0, 100)
        .subgroup("Poor", 50, 0, 50, 0);
  }

  private static Optional<Figure> chart(TestStudy study) {
    return MovedShareChart.of(new AuditView(Examples.quickAudit(study), Locale.ROOT));
  }

  @Test
  void eachGroupAndSubgroupIsSplitByWhereItsMoversGo() {
    Figure chart = chart(town().values(10, 50, 90).earlierPlan("old", 0, 1, 1, 2)).orElseThrow();

    assertThat(Examples.text(chart.svg()))
        .contains("A 25% (5.0% lower, 20% higher)", "Poor 50% (0% lower, 50% higher)");
    assertThat(chart.legend())
        .extracting(Figure.Key::label)
        .containsExactly("To a lower score", "To a higher score");
  }

  @Test
  void withoutScoresItGivesTheShareAlone() {
    Figure chart = chart(town().earlierPlan("old", 0, 1, 1, 2)).orElseThrow();

    assertThat(Examples.text(chart.svg())).contains("A 25% B").doesNotContain("lower");
    assertThat(chart.legend()).isEmpty();
  }

  @Test
  void thereIsNoneWithoutABaselineOrAMover() {
    assertThat(chart(town())).isEmpty();
    assertThat(chart(town().earlierPlan("same", 0, 0, 2, 2))).isEmpty();
  }
}
