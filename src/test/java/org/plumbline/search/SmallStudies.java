package org.plumbline.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

/** Seeded small studies of every kind, with the awkward cases, and every plan that one has. */
public final class SmallStudies {
  private SmallStudies() {}

  /**
   * A grid with ragged districts, some in pieces; with empty and unassigned units, fractional
   * people, tight seats, missing routes, and settings drawn at random.
   */
  public static PlanContext random(long seed, int columns, int rows, int districts) {
    return random(seed, columns, rows, districts, UnaryOperator.identity());
  }

  /** The same study, with a change to the limits that were drawn. */
  public static PlanContext random(
      long seed, int columns, int rows, int districts, UnaryOperator<Leeway> change) {
    Random random = new Random(seed * 7919);
    int count = columns * rows;
    int[] plan =
        IntStream.range(0, count).map(unit -> unit % columns * districts / columns).toArray();
    for (int i = 0; i < count / 8; i++) {
      plan[columns + random.nextInt(count - columns)] = random.nextInt(districts + 1) - 1;
    }
    double[][] groups = new double[3][count];
    for (int unit = 0; unit < count; unit++) {
      boolean empty = unit >= columns && random.nextInt(10) == 0;
      for (double[] group : groups) {
        group[unit] = empty ? 0 : 1 + 9 * random.nextDouble() * random.nextDouble();
      }
    }
    StudyKind kind = List.of(StudyKind.values()).get((int) (seed % 3));
    double fairLoad = 10.0 * count / districts;
    return TestStudy.assigning(plan)
        .kind(kind)
        .grid(columns)
        .group("A", groups[0])
        .group("B", groups[1])
        .group("C", groups[2])
        .funding(random.doubles(count, 50, 150).toArray())
        .values(random.doubles(districts, 10, 100).toArray())
        .capacities(random.doubles(districts, 0.8 * fairLoad, 1.5 * fairLoad).toArray())
        .travel(
            Stream.generate(() -> trips(random, districts)).limit(count).toArray(double[][]::new))
        .with(change.apply(leeway(random, kind, count, districts)))
        .context();
  }

  private static double[] trips(Random random, int districts) {
    return random
        .doubles(districts, 1, 5)
        .map(cost -> cost > 4.8 ? Double.POSITIVE_INFINITY : cost)
        .toArray();
  }

  private static Leeway leeway(Random random, StudyKind kind, int units, int districts) {
    Leeway leeway =
        Leeway.moving(0.2 + 0.1 * random.nextInt(3)).minUnits(random.nextInt(3)).effort(0.1);
    if (kind == StudyKind.SCHOOLS) {
      leeway.sizeChange(0.4);
    }
    if (random.nextBoolean()) {
      leeway.maxUnits(units / districts + 1);
    }
    return leeway.keep(random.nextInt(units));
  }

  /** The district's connected pieces, counted by a library. */
  public static int pieces(PlanContext context, Assignment plan, int district) {
    Neighbours neighbours = context.study().geography().neighbours().orElseThrow();
    Set<Integer> members =
        IntStream.range(0, plan.units())
            .filter(unit -> plan.district(unit) == district)
            .boxed()
            .collect(Collectors.toSet());
    UnionFind<Integer> joined = new UnionFind<>(members);
    for (int unit : members) {
      IntStream.range(0, neighbours.degree(unit))
          .map(i -> neighbours.neighbour(unit, i))
          .filter(members::contains)
          .forEach(other -> joined.union(unit, other));
    }
    return members.isEmpty() ? 0 : joined.numberOfSets();
  }

  /** Every way to give at most {@code most} placed units another of the plan's districts. */
  public static List<Assignment> plansMoving(PlanContext context, int most) {
    List<Assignment> plans = new ArrayList<>();
    extend(context.assignment(), context.assignment().toArray(), 0, most, plans);
    return plans;
  }

  private static void extend(
      Assignment home, int[] plan, int first, int left, List<Assignment> plans) {
    plans.add(new Assignment(plan));
    for (int unit = first; unit < plan.length && left > 0; unit++) {
      for (int district : home.districts()) {
        if (home.places(unit) && district != home.district(unit)) {
          plan[unit] = district;
          extend(home, plan, unit + 1, left - 1, plans);
        }
      }
      plan[unit] = home.district(unit);
    }
  }
}
