package org.plumbline.report.page.opening;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.model.Study;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.testing.TestStudy;

class GainTest {
  /** Another plan sends a tenth of B from the school that scores 20 to one that scores this. */
  private static String gainFromSendingTo(double score) {
    Study study =
        TestStudy.assigning(0, 0, 1, 2)
            .group("A", 0, 0, 10, 100)
            .group("B", 90, 10, 0, 0)
            .values(20, score, 120)
            .earlierPlan("other", 0, 1, 1, 2)
            .build();
    Audit audit = Plumbline.audit(study, new Scope(Set.of("proportionality"), false, false));
    AuditView view = new AuditView(audit, Locale.ROOT);
    return new Gain(
            view,
            audit.baseline(),
            Presenters.measured(view).get(0),
            GroupScore.ofLowest(audit.audited()),
            GroupScore.margin(study))
        .sentence("It");
  }

  @Test
  void aGainIsToldInScoresAndWithinTheMarginIsTooLittle() {
    // Scores span 100, so the margin is 1.
    assertThat(gainFromSendingTo(26))
        .isEqualTo("It raises B children’s score from 20.0 to 20.6, too little to count.");
    assertThat(gainFromSendingTo(40)).isEqualTo("It raises B children’s score from 20.0 to 22.0.");
  }
}
