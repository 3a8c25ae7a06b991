package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.plumbline.audit.Audit;
import org.plumbline.audit.privacy.PublicAudit;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.testing.TestStudy;

/** The criteria's sections stay true when small figures are withheld. */
class WithheldFindingsTest {
  private static Audit published(TestStudy study) {
    return PublicAudit.of(Examples.quickAudit(study.withoutUnitCounts()));
  }

  @Test
  void aWithheldShareIsOnlyAnUpperLimit() {
    Audit audit =
        published(
            TestStudy.assigning(0, 1, 2)
                .group("A", 2, 500, 500)
                .group("B", 50, 250, 250)
                .group("C", 48, 250, 250));
    assertThat(Examples.text(Examples.report(audit)))
        .contains("A children make up at most 10%", "d0 – 50% 50%");
  }

  @Test
  void aWithheldGapIsNotCalledEquality() {
    Audit audit =
        published(TestStudy.assigning(0, 1, 2).grid(3).people(100, 3, 100).funding(100, 900, 100));
    assertThat(Examples.text(Examples.report(audit)))
        .contains("differs between neighbours by")
        .doesNotContain("No school differs");
  }

  @Test
  void aShortfallInSeatsGivesNoExactCount() {
    Audit audit =
        published(TestStudy.assigning(0, 1).group("A", 80, 0).group("B", 0, 43).values(100, 50));
    assertThat(audit.audited().finding(EnvyFinding.class).orElseThrow().pairs())
        .extracting(EnvyFinding.Pair::shortfallSeats)
        .containsExactly(40 * 50 / 100.0);
  }
}
