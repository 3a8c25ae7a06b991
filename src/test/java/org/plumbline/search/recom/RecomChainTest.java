package org.plumbline.search.recom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;
import org.plumbline.testing.TestStudy;

/** Holds the chain to a list of every valid plan, made by brute force. A district is a bit mask. */
class RecomChainTest {
  private static PartitionProblem grid(
      int columns, int districts, double tolerance, double... people) {
    Study study = TestStudy.assigning(new int[people.length]).grid(columns).people(people).build();
    List<Integer> all = IntStream.range(0, people.length).boxed().toList();
    return new PartitionProblem(
        study.units(), study.geography().neighbours().orElseThrow(), all, districts, tolerance);
  }

  @Test
  void reachesAll117PlansOfTheFourByFourGridAndNoOther() {
    PartitionProblem problem =
        grid(4, 4, 0, IntStream.range(0, 16).mapToDouble(unit -> 1).toArray());
    assertThat(everyPlan(problem, 4, 4, 4)).hasSize(117).isEqualTo(visited(problem));
  }

  @Test
  void reachesEveryPlanOfUnevenUnitsWithSizesAtTheLimit() {
    PartitionProblem problem = grid(4, 3, 0.2, 1, 3, 2, 4, 5, 0, 2, 3, 2, 4, 1, 3);
    assertThat(everyPlan(problem, 4, 8, 12)).hasSize(66).isEqualTo(visited(problem));
  }

  @Test
  void findsAStartWhereOnlyAnUnevenFirstCutWorks() {
    // Three arms of one unit each must be cut off, one at a time, from the hub.
    Study study = TestStudy.assigning(new int[4]).build();
    Neighbours star =
        new Neighbours(
            4, IntStream.range(1, 4).mapToObj(arm -> new Neighbours.Border(0, arm, 0)).toList());
    PartitionProblem problem = new PartitionProblem(study.units(), star, List.of(0, 1, 2, 3), 4, 0);
    assertThat(masks(RandomPlan.draw(problem, new SplittableRandom(1)).orElseThrow()))
        .containsExactlyInAnyOrder(1, 2, 4, 8);
  }

  @Test
  void givesUpWhereNoPlanExists() {
    assertThat(RandomPlan.draw(grid(3, 2, 0.01, 1, 10, 1), new SplittableRandom(1))).isEmpty();
  }

  private static Set<Set<Integer>> visited(PartitionProblem problem) {
    SplittableRandom random = new SplittableRandom(1);
    RecomChain chain =
        new RecomChain(problem, RandomPlan.draw(problem, random).orElseThrow(), random);
    Set<Set<Integer>> plans = new HashSet<>();
    for (int step = 0; step < 30_000; step++) {
      plans.add(masks(chain.districts()));
      chain.step();
    }
    return plans;
  }

  private static Set<Integer> masks(List<int[]> districts) {
    return districts.stream()
        .map(units -> Arrays.stream(units).map(unit -> 1 << unit).sum())
        .collect(Collectors.toSet());
  }

  private static Set<Set<Integer>> everyPlan(
      PartitionProblem problem, int columns, int least, int most) {
    int count = problem.members().size();
    List<Integer> districts = new ArrayList<>();
    for (int mask = 1; mask < 1 << count; mask++) {
      double people =
          BitSet.valueOf(new long[] {mask}).stream().mapToDouble(problem.units()::people).sum();
      if (people >= least
          && people <= most
          && flood(mask, Integer.numberOfTrailingZeros(mask), columns) == 0) {
        districts.add(mask);
      }
    }
    return tilings((1 << count) - 1, problem.districts(), districts);
  }

  /** What is left of the mask once all that can be reached from the cell is taken out. */
  private static int flood(int mask, int cell, int columns) {
    if (cell < 0 || (mask & (1 << cell)) == 0) {
      return mask;
    }
    int left = flood(flood(mask ^ (1 << cell), cell - columns, columns), cell + columns, columns);
    left = cell % columns > 0 ? flood(left, cell - 1, columns) : left;
    return (cell + 1) % columns > 0 ? flood(left, cell + 1, columns) : left;
  }

  private static Set<Set<Integer>> tilings(int free, int count, List<Integer> districts) {
    if (free == 0 || count == 0) {
      return free == 0 && count == 0 ? Set.of(Set.of()) : Set.of();
    }
    Set<Set<Integer>> plans = new HashSet<>();
    for (int district : districts) {
      if ((district & ~free) == 0 && (district & Integer.lowestOneBit(free)) != 0) {
        for (Set<Integer> rest : tilings(free ^ district, count - 1, districts)) {
          plans.add(Stream.concat(rest.stream(), Stream.of(district)).collect(Collectors.toSet()));
        }
      }
    }
    return plans;
  }
}
