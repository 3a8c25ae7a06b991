package org.plumbline.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.Neighbours;
import org.plumbline.search.constraint.ContiguityConstraint;
import org.plumbline.search.constraint.MovedWeightConstraint;
import org.plumbline.search.move.EjectionChainMoves;
import org.plumbline.search.move.OpeningMoves;
import org.plumbline.testing.TestStudy;

/**
 * Problems stated with no study: a start that breaks constraints, and districts that open or close.
 */
class InfeasibleStartTest {
  private static final List<MoveGenerator.Factory> MOVES =
      List.of(OpeningMoves.factory(), EjectionChainMoves.factory());

  /** The least sum of a cost for each unit and district. */
  private record LeastCost(Assignment reference, List<double[]> costs) implements Goal {
    @Override
    public String figure() {
      return "cost";
    }

    double of(Assignment plan) {
      return plan.placed().mapToDouble(unit -> costs.get(unit)[plan.district(unit)]).sum();
    }

    @Override
    public Objective objective() {
      return new Objective() {
        private double total = of(reference);

        @Override
        public void move(int unit, int from, int to) {
          total += costs.get(unit)[to] - costs.get(unit)[from];
        }

        @Override
        public double cost() {
          return total;
        }
      };
    }
  }

  /** Every usable district holds from one unit to so many people. */
  private record HardCapacity(int districts, double most) implements Constraint {
    @Override
    public Message description() {
      return Message.of("limit.seats");
    }

    @Override
    public void narrow(DistrictSizes sizes) {
      for (int district = 0; district < districts; district++) {
        sizes.narrowPeople(district, 0, most);
        sizes.narrowUnits(district, 1, Integer.MAX_VALUE);
      }
    }
  }

  /** A grid in vertical stripes, with one further district that has no unit. */
  private static ReferencePlan stripes(int columns, int rows, int stripes, Random random) {
    int[] plan =
        IntStream.range(0, columns * rows)
            .map(unit -> unit % columns * stripes / columns)
            .toArray();
    int[] people = random.ints(plan.length, 1, 6).toArray();
    Neighbours grid =
        TestStudy.assigning(plan).grid(columns).build().geography().neighbours().orElseThrow();
    return new ReferencePlan(grid, unit -> people[unit], new Assignment(plan), stripes + 1);
  }

  private static LeastCost randomCosts(ReferencePlan reference, Random random) {
    return new LeastCost(
        reference.assignment(),
        Stream.generate(() -> random.doubles(reference.districts()).toArray())
            .limit(reference.units())
            .toList());
  }

  private static SearchProblem problem(
      ReferencePlan reference, Assignment start, int[] usable, double seats, double moved) {
    return new SearchProblem(
        reference,
        start,
        usable,
        List.of(
            MovedWeightConstraint.ofPeople(reference, moved),
            new HardCapacity(reference.districts(), seats),
            new ContiguityConstraint(reference)),
        MOVES);
  }

  /** The same rules, from scratch. */
  private static boolean isFeasible(
      ReferencePlan reference, Assignment plan, int[] usable, double seats, double moved) {
    double away =
        plan.placed()
            .filter(unit -> plan.district(unit) != reference.home(unit))
            .mapToDouble(reference.people()::of)
            .sum();
    return Arrays.equals(plan.districts(), usable)
        && away <= moved * reference.totalPeople() + 1e-9
        && Arrays.stream(reference.people().byDistrict(plan, reference.districts()))
            .allMatch(people -> people <= seats)
        && reference.graph().pieces(plan).size() == usable.length;
  }

  private static Stream<Assignment> everyPlan(int units, int[] usable) {
    return IntStream.range(0, (int) Math.pow(usable.length, units))
        .mapToObj(
            code -> {
              int[] plan = new int[units];
              for (int unit = 0, rest = code; unit < units; unit++, rest /= usable.length) {
                plan[unit] = usable[rest % usable.length];
              }
              return new Assignment(plan);
            });
  }

  @Test
  void findsAFeasiblePlanExactlyWhenBruteForceDoes() {
    int[][] choices = {{0, 1, 2}, {0, 2}, {0, 1, 3}, {1, 2, 3}};
    int feasible = 0;
    int optimal = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7919L);
      ReferencePlan reference = stripes(3, 3, 3, random);
      int[] usable = choices[seed % choices.length];
      double seats = (0.95 + 0.45 * random.nextDouble()) * reference.totalPeople() / usable.length;
      double moved = 0.3 + 0.4 * random.nextDouble();
      LeastCost goal = randomCosts(reference, random);
      OptionalDouble best =
          everyPlan(9, usable)
              .filter(plan -> isFeasible(reference, plan, usable, seats, moved))
              .mapToDouble(goal::of)
              .min();

      Optional<Search.Result> found =
          new Search(problem(reference, reference.assignment(), usable, seats, moved), goal)
              .run(seed, 0.5);

      assertThat(found.isPresent()).as("seed %d", seed).isEqualTo(best.isPresent());
      if (found.isPresent()) {
        assertThat(isFeasible(reference, found.get().plan(), usable, seats, moved))
            .as("seed %d", seed)
            .isTrue();
        feasible++;
        optimal += found.get().cost() < best.getAsDouble() + 1e-9 ? 1 : 0;
      }
    }
    assertThat(feasible).isBetween(10, 35);
    assertThat(optimal).isGreaterThan(feasible * 3 / 4);
  }

  @Test
  void closesOneDistrictAndOpensAnotherWhereSeatsAreTight() {
    Random random = new Random(1);
    ReferencePlan reference = stripes(24, 12, 6, random);
    int[] usable = {0, 1, 3, 4, 5, 6};
    double seats = 1.1 * reference.totalPeople() / usable.length;

    Assignment plan =
        new Search(
                problem(reference, reference.assignment(), usable, seats, 0.4),
                randomCosts(reference, random))
            .run(1, 0.5)
            .orElseThrow()
            .plan();

    assertThat(isFeasible(reference, plan, usable, seats, 0.4)).isTrue();
  }

  @Test
  void joinsUpAStartInPiecesAndCountsMovesFromTheReference() {
    Random random = new Random(2);
    ReferencePlan reference = stripes(18, 10, 3, random);
    int[] usable = {0, 1, 2};
    int[] start = reference.assignment().toArray();
    Arrays.setAll(start, unit -> unit % 18 >= 15 ? 0 : start[unit]);
    double seats = reference.totalPeople();

    Assignment plan =
        new Search(
                problem(reference, new Assignment(start), usable, seats, 0.05),
                randomCosts(reference, random))
            .run(1, 0.5)
            .orElseThrow()
            .plan();

    assertThat(isFeasible(reference, new Assignment(start), usable, seats, 1)).isFalse();
    assertThat(isFeasible(reference, plan, usable, seats, 0.05)).isTrue();
  }
}
