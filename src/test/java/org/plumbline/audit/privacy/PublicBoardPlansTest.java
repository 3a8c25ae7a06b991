package org.plumbline.audit.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.audit.adoptable.SeatsPlan;
import org.plumbline.audit.board.BurdenDetails;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.audit.board.Closures;
import org.plumbline.audit.board.PairingDetails;
import org.plumbline.audit.board.PairingPlan;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

/** The board's plans and the comparison of closures give no exact count back. */
class PublicBoardPlansTest {
  private static Audit shown(TestStudy study) {
    return PublicAudit.of(
        Plumbline.audit(
            study.withoutUnitCounts().build(), new Scope(Set.of("parity"), false, true)));
  }

  private static ComputedPlan computed(Audit audit, String id) {
    return audit.plan(id).orElseThrow().computed().orElseThrow();
  }

  /** The plan closes d1, with 203 of A and 4 of B. In its place d3 could close, with 52 and 151. */
  private static Audit closing() {
    return shown(
        TestStudy.assigning(0, 0, 0, 2, 2, 2, 3, 3)
            .earlierPlan("today", 0, 0, 1, 1, 2, 2, 3, 3)
            .corridor(false)
            .group("A", 26, 26, 101, 102, 26, 26, 26, 26)
            .group("B", 75, 76, 4, 0, 75, 76, 75, 76)
            .with(Leeway.moving(0.1).closable(1, 3).effort(0.1)));
  }

  @Test
  void theBurdensSharesComeFromRoundedCounts() {
    BurdenDetails details =
        computed(closing(), BurdenPlan.ID).details(BurdenDetails.class).orElseThrow();
    assertThat(details.auditedMoved()).isEqualTo(200.0 / 360);
    assertThat(details.moved()).isEqualTo(150.0 / 460);
  }

  @Test
  void closuresAreRoundedAndAGroupWithFewDisplacedIsAbsent() {
    Closures closures = closing().closures().orElseThrow();
    assertThat(closures.byGroup()).containsOnlyKeys("A");
    Closures.Standing standing = Objects.requireNonNull(closures.byGroup().get("A"));
    assertThat(standing.shareOfDisplaced()).isEqualTo(200.0 / 210);
    assertThat(standing.spread().p5()).isEqualTo(50.0 / 200);
  }

  @Test
  void overflowIsACountInTheCurveAndItsBoundIsRoundedDown() {
    ComputedPlan plan =
        computed(
            shown(
                TestStudy.assigning(0, 0, 0, 0, 1, 1)
                    .corridor(false)
                    .people(100, 100, 100, 100, 100, 100)
                    .capacities(243, 300)
                    .with(Leeway.moving(0.2).sizeChange(0.5).effort(0.1))),
            SeatsPlan.ID);
    assertThat(plan.curve())
        .extracting(ComputedPlan.CurvePoint::value)
        .containsExactly(160.0, 60.0);
    assertThat(plan.bound().orElseThrow().value()).isEqualTo(50);
  }

  @Test
  void aPairsShareAndMoversComeFromRoundedCounts() {
    Audit audit =
        shown(
            TestStudy.assigning(0, 1)
                .corridor(false)
                .group("A", 303, 0)
                .group("B", 0, 98)
                .with(Leeway.moving(0.5).pairing().effort(0.1)));
    PairingDetails.Pair pair =
        computed(audit, PairingPlan.ID).details(PairingDetails.class).orElseThrow().pairs().get(0);
    assertThat(pair.firstShare()).isEqualTo(0.75);
    assertThat(pair.moved()).isEqualTo(150);
  }
}
