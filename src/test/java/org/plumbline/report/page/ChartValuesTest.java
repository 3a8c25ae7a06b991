package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.board.UseChart;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.Plot;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.testing.TestStudy;

class ChartValuesTest {
  private static final Words WORDS = Words.of(Examples.town().build(), Locale.ROOT);

  /** The headings, and then each row. */
  private static List<String> lines(Figure chart) {
    Table table = chart.values().get(0);
    List<String> lines = new ArrayList<>();
    lines.add(String.join("|", table.columns().stream().map(Table.Column::label).toList()));
    table.rows().forEach(row -> lines.add(String.join("|", row.stream().map(Cell::text).toList())));
    return lines.stream().map(line -> line.replace('\u00a0', ' ')).toList();
  }

  @Test
  void barsThatNoLegendNamesGiveTheRowsOwnFigure() {
    RowChart chart = new RowChart(Axis.fromZero(WORDS, NumberStyle.PERCENT, DoubleStream.of(1.5)));
    chart.row("Full", "148%").bar("accent", 0, 1).bar("alarm", 1, 1.48);
    chart.row("Roomy", "81%").bar("accent", 0, 0.81).bar("alarm", 1, 1);

    assertThat(lines(chart.figure("Use", "", List.of())))
        .containsExactly("Name|Value", "Full|148%", "Roomy|81%");
  }

  @Test
  void aNamedWhiskerGivesItsEnds() {
    RowChart chart = new RowChart(Axis.shares(WORDS));
    chart.row("Plan", "30%").whisker("pale plain", 0.2, 0.6).dot("strong", 0.3);

    assertThat(
            lines(chart.figure("Maps", "", List.of(new Figure.Key("stripe pale plain", "Most")))))
        .containsExactly("Name|Value|Most", "Plan|30%|20% to 60%");
  }

  @Test
  void marksThatShareAColourAreNotPutUnderOneName() {
    RowChart chart = new RowChart(Axis.shares(WORDS));
    chart.row("Plan", "A 20% · B 60%").dot("plain", 0.2).dot("plain", 0.6);
    List<Figure.Key> legend =
        List.of(new Figure.Key("disc plain", "A"), new Figure.Key("disc plain", "B"));

    assertThat(lines(chart.figure("Claims", "", legend)))
        .containsExactly("Name|Value", "Plan|A 20% · B 60%");
  }

  @Test
  void aSteppedLineHasARowForEachStep() {
    Plot plot =
        new Plot(
            Axis.shares(WORDS),
            "Votes",
            Axis.fromZero(WORDS, NumberStyle.COUNT, DoubleStream.of(1)),
            "Seats");
    plot.steps(
        "accent",
        List.of(new Plot.At(0, 0), new Plot.At(0.4, 0), new Plot.At(0.4, 1), new Plot.At(1, 1)));

    assertThat(lines(plot.figure("Curve", "", List.of())))
        .containsExactly("Votes|Seats", "0% to 40%|0", "40% to 100%|1");
  }

  @Test
  void anOverfullSchoolsSeatsAreHeadedCapacity() {
    TestStudy study = TestStudy.assigning(0, 0, 1).people(10, 5, 5).capacities(10, 20);
    List<String> lines =
        lines(
            new UseChart(new AuditView(Examples.quickAudit(study), Locale.ROOT))
                .figure(1)
                .orElseThrow());

    assertThat(lines.get(0).split("\\|", -1)[2]).isEqualTo("Capacity");
    assertThat(lines.get(1)).contains("|15|10|150%");
  }

  @Test
  void theChartOfGivenPlansNamesEachOne() {
    TestStudy study =
        TestStudy.assigning(0, 0, 0, 1)
            .people(5, 5, 5, 5)
            .capacities(10, 10)
            .travel(new double[][] {{1, 9}, {1, 3}, {2, 1}, {9, 1}})
            .earlierPlan("crowded", 0, 1, 1, 1)
            .earlierPlan("same", 0, 0, 0, 1)
            .earlierPlan("nearer", 0, 0, 1, 1)
            .earlierPlan("further", 0, 1, 0, 1);
    String page = Examples.report(Examples.quickAudit(study));
    int start = page.indexOf("<table", page.indexOf("All 5 plans on two figures"));

    assertThat(Examples.text(page.substring(start, page.indexOf("</table>", start))))
        .contains("crowded 5 ", "same 5 ", "nearer 0 ", "further 0 ")
        .doesNotContain("Other plans");
  }
}
