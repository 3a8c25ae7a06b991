package org.plumbline.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.PlanContext;
import org.plumbline.model.SplitAssignment;
import org.plumbline.testing.TestStudy;

class PlanMeasurerTest {
  // 0 0 1
  // 1 - 1   The dash is unassigned, so district 1 is in two pieces.
  private static PlanContext broken() {
    return TestStudy.assigning(0, 0, 1, 1, -1, 1)
        .grid(3)
        .people(1, 2, 3, 4, 50, 2)
        .capacities(5, 7)
        .context();
  }

  @Test
  void measuresSizeAndShapeWithoutUnassignedUnits() {
    Measures measures = PlanMeasurer.measure(broken(), broken().assignment());
    assertThat(measures.people()).isEqualTo(12);
    assertThat(measures.sizeDeviation()).isEqualTo(0.5);
    assertThat(measures.overflow()).hasValue(2);
    assertThat(measures.pieces()).hasValue(3);
    assertThat(measures.cutEdges()).hasValue(2);
    assertThat(measures.polsbyPopper())
        .hasValueCloseTo(2 * Math.PI * (2.0 / 36 + 3.0 / 100), within(1e-12));
    assertThat(measures.byDistrict())
        .extracting(DistrictMeasures::sizeDeviation)
        .containsExactly(-0.5, 0.5);
    assertThat(measures.unmeasured()).containsOnlyKeys("reock", "convex_hull");
  }

  private static PlanContext twoUnits() {
    return TestStudy.assigning(0, 1)
        .grid(2)
        .group("X", 30, 0)
        .group("Y", 10, 20)
        .party("A", 8, 1)
        .party("B", 4, 5)
        .funding(400, 600)
        .travel(new double[][] {{1, 3}, {Double.POSITIVE_INFINITY, 2}})
        .context();
  }

  @Test
  void aSplitUnitDividesByItsShares() {
    SplitAssignment split =
        new SplitAssignment(
            List.of(
                new SplitAssignment.UnitShare(0, 0, 0.75),
                new SplitAssignment.UnitShare(0, 1, 0.25),
                new SplitAssignment.UnitShare(1, 1, 1)));
    Measures measures = PlanMeasurer.measure(twoUnits(), split);
    DistrictMeasures second = measures.byDistrict().get(1);
    assertThat(second.units()).isEqualTo(2);
    assertThat(second.votes()).containsExactly(Map.entry("A", 3.0), Map.entry("B", 6.0));
    assertThat(second.fundingPerPerson()).hasValue(700.0 / 30);
    assertThat(measures.meanTravel()).hasValue((30 * 1 + 10 * 3 + 20 * 2) / 60.0);
    assertThat(measures.travelByGroup().get("X").median()).isEqualTo(1);
    assertThat(measures.travelByGroup().get("X").p90()).isEqualTo(3);
    assertThat(measures.pieces()).isEmpty();
    assertThat(measures.unmeasured().get("pieces").text()).contains("no outlines");
  }

  @Test
  void anAllocationByGroupHasNoVotesAndLeavesOutTripsWithNoRoute() {
    GroupAllocation byGroup =
        new GroupAllocation(
            List.of(
                new GroupAllocation.Placement(0, 1, 0, 30),
                new GroupAllocation.Placement(0, 1, 1, 10),
                new GroupAllocation.Placement(1, 0, 1, 20)));
    Measures measures = PlanMeasurer.measure(twoUnits(), byGroup);
    assertThat(measures.partisan()).isEmpty();
    assertThat(measures.byDistrict()).extracting(DistrictMeasures::units).containsExactly(1, 1);
    assertThat(measures.byDistrict().get(0).meanTravel()).isEmpty();
    assertThat(measures.meanTravel()).hasValue(3);
  }

  private static Optional<Segregation> segregation(double[] first, double[] second) {
    PlanContext context =
        TestStudy.assigning(0, 1, 2)
            .group("X", first)
            .group("Y", second)
            .group("Nobody", 0, 0, 0)
            .context();
    return PlanMeasurer.measure(context, context.assignment()).segregation();
  }

  @Test
  void segregationRunsFromMirroredToWhollyApart() {
    Segregation apart = segregation(new double[] {10, 0, 0}, new double[] {0, 30, 0}).orElseThrow();
    assertThat(apart)
        .isEqualTo(new Segregation(Map.of("X", 1.0, "Y", 1.0), Map.of("X", 1.0, "Y", 1.0), 1));
    Segregation mirrored =
        segregation(new double[] {1, 3, 0}, new double[] {3, 9, 0}).orElseThrow();
    assertThat(mirrored)
        .isEqualTo(new Segregation(Map.of("X", 0.0, "Y", 0.0), Map.of("X", 0.25, "Y", 0.75), 0));
    Segregation between = segregation(new double[] {6, 2, 0}, new double[] {2, 6, 0}).orElseThrow();
    assertThat(between.dissimilarity()).containsEntry("X", 0.5);
    assertThat(between.isolation()).containsEntry("X", 0.625);
    assertThat(segregation(new double[] {6, 2, 0}, new double[3])).isEmpty();
  }
}
