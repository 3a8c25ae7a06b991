package org.plumbline.search.recom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Draws a valid plan from nothing, by cutting spanning trees again and again.
 *
 * <p>Each cut gives both parts close to a whole number of districts' people. When a part cannot be
 * divided, the cut above it is drawn afresh. It gives up after a counted effort, which does not
 * prove that no plan exists.
 */
public final class RandomPlan {
  private static final int TREES_PER_CUT = 60;
  private static final int CUTS_PER_PART = 3;

  /**
   * Effort is the summed size of the trees drawn: this much, and a further amount for each unit.
   */
  private static final long BASE_EFFORT = 10_000_000;

  private static final long EFFORT_PER_UNIT = 200;

  private record Division(Cut cut, int firstDistricts) {}

  private final SpanningTree tree;
  private final SplittableRandom random;
  private final double ideal;
  private final SizeRange sizes;
  private final double[] people;
  private final double[] peopleByBranch;
  private final List<int[]> districts = new ArrayList<>();
  private long effortLeft;

  private RandomPlan(Territory territory, SplittableRandom random) {
    this.random = random;
    tree = new SpanningTree(territory.neighbours());
    ideal = territory.idealSize();
    sizes = territory.sizes();
    people = new double[territory.units().count()];
    Arrays.setAll(people, territory.units()::people);
    peopleByBranch = new double[people.length];
    effortLeft = BASE_EFFORT + EFFORT_PER_UNIT * territory.members().size();
  }

  /** Each district's units. */
  public static Optional<List<int[]>> draw(Territory territory, SplittableRandom random) {
    RandomPlan plan = new RandomPlan(territory, random);
    int[] all = territory.members().stream().mapToInt(Integer::intValue).toArray();
    while (plan.effortLeft > 0) {
      if (plan.fill(all, territory.districts())) {
        return Optional.of(plan.districts);
      }
    }
    return Optional.empty();
  }

  /** Adds so many districts made of these units, or none. */
  private boolean fill(int[] units, int count) {
    if (count == 1) {
      districts.add(units);
      return true;
    }
    int before = districts.size();
    for (int attempt = 0; attempt < CUTS_PER_PART; attempt++) {
      Optional<Division> found = divide(units, count);
      if (found.isEmpty()) {
        return false;
      }
      Division division = found.get();
      if (fill(division.cut().first(), division.firstDistricts())
          && fill(division.cut().second(), count - division.firstDistricts())) {
        return true;
      }
      districts.subList(before, districts.size()).clear();
    }
    return false;
  }

  private Optional<Division> divide(int[] units, int count) {
    tree.cover(units);
    for (int drawn = 0; drawn < TREES_PER_CUT && effortLeft > 0; drawn++) {
      effortLeft -= units.length;
      Optional<Division> division = tree.draw(random) ? safestCut(count) : Optional.empty();
      if (division.isPresent()) {
        return division;
      }
    }
    return Optional.empty();
  }

  /**
   * The cut that keeps the parts' mean district sizes nearest the ideal, which leaves most room.
   */
  private Optional<Division> safestCut(int count) {
    double total = tree.sum(people, peopleByBranch);
    int best = -1;
    double leastStrain = Double.POSITIVE_INFINITY;
    for (int branch = 0; branch < tree.branches(); branch++) {
      int share = districtsFor(branch, count);
      double inside = peopleByBranch[branch] / share;
      double outside = (total - peopleByBranch[branch]) / (count - share);
      double strain = Math.max(Math.abs(inside - ideal), Math.abs(outside - ideal));
      if (strain < leastStrain && sizes.contains(inside) && sizes.contains(outside)) {
        best = branch;
        leastStrain = strain;
      }
    }
    return best < 0
        ? Optional.empty()
        : Optional.of(new Division(tree.cut(best), districtsFor(best, count)));
  }

  private int districtsFor(int branch, int count) {
    return (int) Math.max(1, Math.min(count - 1, Math.round(peopleByBranch[branch] / ideal)));
  }
}
