package org.plumbline.search.recom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Draws a valid plan from nothing, by recursive spanning-tree partitioning. It is a heuristic.
 *
 * <p>It cuts spanning trees again and again, giving both parts close to a whole number of
 * districts' people. Where units are coarse, some districts end up the wrong size, and steps of
 * ReCom then even them out. It gives up after a counted effort, which does not prove that no plan
 * exists.
 */
public final class RandomPlan {
  private static final int ATTEMPTS = 4;
  private static final int TREES_PER_CUT = 60;

  /** An attempt evens out for at most this many steps a district, and this much effort. */
  private static final int STEPS_PER_DISTRICT = 1_000;

  private static final long MOST_EFFORT = 20_000_000;

  /** {@code deviation} is how far the worse part's mean district is from the ideal size. */
  private record Division(Cut cut, int firstDistricts, double deviation) {}

  private final SpanningTree tree;
  private final SplittableRandom random;
  private final double ideal;
  private final SizeRange sizes;
  private final double[] people;
  private final double[] ones;
  private final double[] peopleByBranch;
  private final double[] unitsByBranch;

  private RandomPlan(PartitionProblem problem, SplittableRandom random) {
    this.random = random;
    tree = new SpanningTree(problem.neighbours());
    ideal = problem.idealSize();
    sizes = problem.sizes();
    people = new double[problem.units().count()];
    Arrays.setAll(people, problem.units()::people);
    ones = new double[people.length];
    Arrays.fill(ones, 1);
    peopleByBranch = new double[people.length];
    unitsByBranch = new double[people.length];
  }

  /** Each district's units. The problem needs at least two districts, and a unit for each. */
  public static Optional<List<int[]>> draw(PartitionProblem problem, SplittableRandom random) {
    RandomPlan builder = new RandomPlan(problem, random);
    int[] all = problem.members().stream().mapToInt(Integer::intValue).toArray();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      List<int[]> rough = new ArrayList<>();
      builder.fill(all, problem.districts(), rough);
      RecomChain chain = new RecomChain(problem, rough, random);
      int steps = STEPS_PER_DISTRICT * problem.districts();
      while (!chain.isValid() && steps-- > 0 && chain.effort() < MOST_EFFORT) {
        chain.step();
      }
      if (chain.isValid()) {
        return Optional.of(chain.districts());
      }
    }
    return Optional.empty();
  }

  /** Adds so many connected districts made of these units. */
  private void fill(int[] units, int count, List<int[]> districts) {
    if (count == 1) {
      districts.add(units);
      return;
    }
    tree.cover(units);
    Division best = divide(count);
    for (int drawn = 1;
        drawn < TREES_PER_CUT && !sizes.contains(ideal + best.deviation());
        drawn++) {
      Division next = divide(count);
      best = next.deviation() < best.deviation() ? next : best;
    }
    fill(best.cut().first(), best.firstDistricts(), districts);
    fill(best.cut().second(), count - best.firstDistricts(), districts);
  }

  /** Draws a tree, and takes its cut of least deviation, which leaves most room for later cuts. */
  private Division divide(int count) {
    if (!tree.draw(random)) {
      throw new IllegalArgumentException("The units are not connected");
    }
    double total = tree.sum(people, peopleByBranch);
    tree.sum(ones, unitsByBranch);
    int best = 0;
    double leastDeviation = Double.POSITIVE_INFINITY;
    for (int branch = 0; branch < tree.branches(); branch++) {
      int share = districtsFor(branch, count);
      double inside = peopleByBranch[branch] / share;
      double outside = (total - peopleByBranch[branch]) / (count - share);
      double deviation = Math.max(Math.abs(inside - ideal), Math.abs(outside - ideal));
      if (deviation < leastDeviation) {
        best = branch;
        leastDeviation = deviation;
      }
    }
    return new Division(tree.cut(best), districtsFor(best, count), leastDeviation);
  }

  /** As many as the branch's people call for, leaving each district on either side a unit. */
  private int districtsFor(int branch, int count) {
    int inside = (int) unitsByBranch[branch];
    int fewest = Math.max(1, count - (tree.branches() + 1 - inside));
    int most = Math.min(count - 1, inside);
    return (int) Math.max(fewest, Math.min(most, Math.round(peopleByBranch[branch] / ideal)));
  }
}
