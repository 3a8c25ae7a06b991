package org.plumbline.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.testing.TestStudy;

class PlanContextTest {
  private static final double[][] COSTS = {{1, 2, 1}, {3, 2, 1}, {9, 8, 1}};

  @Test
  void reachCoversNineteenTripsInTwenty() {
    PlanContext context = TestStudy.assigning(0, 1, 1).people(50, 45, 5).travel(COSTS).context();

    assertThat(context.reach()).hasValue(2);
    assertThat(context.reachable(0)).containsExactly(0, 1);
    assertThat(context.reachable(1)).containsExactly(1);
  }

  @Test
  void unitBeyondReachStillReachesItsOwnSite() {
    PlanContext context = TestStudy.assigning(0, 1, 1).travel(COSTS).reach(1).context();

    assertThat(context.reachable(2)).containsExactly(1);
  }

  @Test
  void seatsAreCapacityOrLoadAndNoneAtClosedSites() {
    TestStudy study = TestStudy.assigning(0, 1, 1).people(5, 10, 10).capacities(8, 15, 30);
    PlanContext closed = study.context();

    assertThat(IntStream.range(0, 3).mapToDouble(closed::seats)).containsExactly(8.0, 20.0, 0.0);
    assertThat(study.unusedSitesOpen().context().seats(2)).isEqualTo(30);
  }

  @Test
  void withoutTravelEveryPlacedUnitReachesEverySite() {
    PlanContext context = TestStudy.assigning(0, 1, Assignment.UNASSIGNED).context();

    assertThat(context.reach()).isEmpty();
    assertThat(context.reachable(0)).containsExactly(0, 1);
    assertThat(context.reachable(2)).isEmpty();
  }
}
