package org.plumbline.measures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.PlanContext;
import org.plumbline.model.SplitAssignment;
import org.plumbline.testing.TestStudy;

class BoardMeasuresTest {
  // Regions:   a a b b -
  // Districts: 0 1 1 2 2
  private static PlanContext row() {
    return TestStudy.assigning(0, 1, 1, 2, 2)
        .people(80, 15, 85, 0, 30)
        .forecast("2030", 120, 10, 70, 5, 0)
        .capacities(100, 90, 0)
        .regions("Middle", 0, 0, 1, 1, -1)
        .walkZone(0, 0, 1)
        .walkZone(1, 2)
        .context();
  }

  @Test
  void measuresAWorkedExample() {
    Measures measures = PlanMeasurer.measure(row(), row().assignment());
    assertThat(measures.byDistrict())
        .extracting(DistrictMeasures::use)
        .containsExactly(
            OptionalDouble.of(0.8), OptionalDouble.of(100.0 / 90), OptionalDouble.empty());
    assertThat(measures.inBand()).hasValue(1);
    assertThat(measures.walkers()).hasValue(165);
    // 15 of 100 is not under 15%; 0 of 30 is.
    assertThat(measures.splits()).containsExactly(Map.entry("Middle", new Splits(2, 4, 1)));
    assertThat(measures.forecasts().get("2030"))
        .isEqualTo(
            new Forecast(
                OptionalDouble.of(25),
                OptionalInt.of(1),
                Map.of("d0", 120.0, "d1", 80.0, "d2", 5.0),
                Map.of("d0", 1.2, "d1", 80.0 / 90)));
  }

  @Test
  void aSplitUnitCountsByItsShares() {
    Measures measures =
        PlanMeasurer.measure(
            row(),
            new SplitAssignment(
                List.of(
                    new SplitAssignment.UnitShare(0, 0, 0.75),
                    new SplitAssignment.UnitShare(0, 1, 0.25),
                    new SplitAssignment.UnitShare(2, 1, 1))));
    assertThat(measures.walkers()).hasValue(60 + 85);
    assertThat(measures.forecasts().get("2030").people())
        .isEqualTo(Map.of("d0", 90.0, "d1", 100.0));
    assertThat(measures.splits().get("Middle")).isEqualTo(new Splits(1, 3, 0));
  }

  @Test
  void anAllocationByGroupHasWalkersButNoForecastsOrSplits() {
    Measures measures =
        PlanMeasurer.measure(
            row(),
            new GroupAllocation(
                List.of(
                    new GroupAllocation.Placement(1, 0, GroupAllocation.NO_GROUP, 9),
                    new GroupAllocation.Placement(1, 1, GroupAllocation.NO_GROUP, 6))));
    assertThat(measures.walkers()).hasValue(9);
    assertThat(measures.forecasts()).isEmpty();
    assertThat(measures.splits()).isEmpty();
  }

  @Test
  void figuresWithoutDataAreAbsent() {
    PlanContext bare = TestStudy.assigning(0, 1).context();
    Measures measures = PlanMeasurer.measure(bare, bare.assignment());
    assertThat(measures.inBand()).isEmpty();
    assertThat(measures.walkers()).isEmpty();
  }

  @Test
  void agreesWithDirectCounts() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int[] plan = random.ints(20, -1, 4).toArray();
      int[] regions = random.ints(20, -1, 6).toArray();
      int[] walk = random.ints(8, 0, 20).distinct().toArray();
      double[] people = random.ints(20, 0, 9).asDoubleStream().toArray();
      double[] later = random.ints(20, 0, 9).asDoubleStream().toArray();
      PlanContext context =
          TestStudy.assigning(plan)
              .people(people)
              .forecast("later", later)
              .capacities(20, 20, 20, 20)
              .band(0.5, 1)
              .regions("R", regions)
              .walkZone(1, walk)
              .context();
      Measures measures = PlanMeasurer.measure(context, context.assignment());

      assertThat(measures.splits().get("R")).isEqualTo(countSplits(plan, regions, people));
      assertThat(measures.walkers())
          .hasValue(
              Arrays.stream(walk)
                  .filter(unit -> plan[unit] == 1)
                  .mapToDouble(unit -> people[unit])
                  .sum());
      assertThat(measures.inBand())
          .hasValue((int) loads(plan, people).filter(load -> load >= 10 && load <= 20).count());
      Forecast forecast = measures.forecasts().get("later");
      assertThat(forecast.inBand())
          .hasValue((int) loads(plan, later).filter(load -> load >= 10 && load <= 20).count());
      assertThat(forecast.overflow())
          .hasValue(loads(plan, later).map(load -> Math.max(0, load - 20)).sum());
    }
  }

  private static DoubleStream loads(int[] plan, double[] people) {
    return IntStream.range(0, 4)
        .mapToDouble(district -> sum(people, unit -> plan[unit] == district));
  }

  private static double sum(double[] people, IntPredicate chosen) {
    return IntStream.range(0, people.length).filter(chosen).mapToDouble(unit -> people[unit]).sum();
  }

  private static Splits countSplits(int[] plan, int[] regions, double[] people) {
    int split = 0;
    int parts = 0;
    int small = 0;
    for (int region : IntStream.range(0, 6).toArray()) {
      int[] districts =
          IntStream.range(0, plan.length)
              .filter(unit -> regions[unit] == region && plan[unit] >= 0)
              .map(unit -> plan[unit])
              .distinct()
              .toArray();
      parts += districts.length;
      split += districts.length > 1 ? 1 : 0;
      for (int district : districts) {
        double part = sum(people, unit -> regions[unit] == region && plan[unit] == district);
        small +=
            districts.length > 1 && 100 * part < 15 * sum(people, unit -> plan[unit] == district)
                ? 1
                : 0;
      }
    }
    return new Splits(split, parts, small);
  }
}
