package org.plumbline.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.plumbline.model.Neighbours;
import org.plumbline.search.recom.Cut;
import org.plumbline.search.recom.SizeRange;
import org.plumbline.search.recom.TreeCutter;

/**
 * Proposes to merge two neighbouring districts and split them again along a random spanning tree,
 * which keeps sizes nearly equal where single moves cannot.
 *
 * <p>Redrawing both whole would often move more people than a plan may. So it merges only the units
 * nearest a point on their border, from a handful up to all of them.
 */
final class RecombinationMoves {
  private static final int FEWEST_UNITS = 16;
  private static final int TREES = 2;

  private final Limits limits;
  private final WorkingPlan plan;
  private final Frontier frontier;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final TreeCutter cutter;
  private final boolean[] gathered;
  private final int[] queue;

  /** How often the smallest region can double before it holds two districts of average size. */
  private final int doublings;

  RecombinationMoves(Limits limits, SearchState state, SplittableRandom random) {
    this.limits = limits;
    this.random = random;
    plan = state.draft();
    frontier = state.frontier();
    neighbours = limits.neighbours();
    cutter = new TreeCutter(neighbours, limits.units(), random);
    gathered = new boolean[neighbours.units()];
    queue = new int[neighbours.units()];
    int pair = 2 * queue.length / limits.frame().assignment().districts().length;
    doublings = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(pair / FEWEST_UNITS);
  }

  /** Leaves a change pending in the draft, which may be empty, and returns the units looked at. */
  int propose() {
    int unit = frontier.movable(random);
    if (unit == UnitBuckets.NONE) {
      return 0;
    }
    int one = plan.district(unit);
    int other = districtBeside(unit);
    int[] region = gather(unit, one, other, FEWEST_UNITS << random.nextInt(doublings + 1));
    cutter
        .cut(region, room(one, region), room(other, region), TREES)
        .ifPresent(cut -> adopt(cut, one, other));
    return region.length;
  }

  private int districtBeside(int unit) {
    int district;
    do {
      district = plan.district(neighbours.neighbour(unit, random.nextInt(neighbours.degree(unit))));
    } while (!plan.mayMove(unit, district));
    return district;
  }

  private int[] gather(int first, int one, int other, int most) {
    queue[0] = first;
    gathered[first] = true;
    int size = 1;
    for (int head = 0; head < size && size < most; head++) {
      for (int i = 0; i < neighbours.degree(queue[head]); i++) {
        int next = neighbours.neighbour(queue[head], i);
        if (!gathered[next] && (plan.district(next) == one || plan.district(next) == other)) {
          gathered[next] = true;
          queue[size++] = next;
        }
      }
    }
    int[] region = Arrays.copyOf(queue, size);
    for (int unit : region) {
      gathered[unit] = false;
    }
    return region;
  }

  /** How many of the region's people the district may take. */
  private SizeRange room(int district, int[] region) {
    double outside = plan.people(district) - peopleIn(district, region);
    return new SizeRange(
        limits.leastPeople(district) - outside, limits.mostPeople(district) - outside);
  }

  private double peopleIn(int district, int[] some) {
    double people = 0;
    for (int unit : some) {
      people += plan.district(unit) == district ? limits.units().people(unit) : 0;
    }
    return people;
  }

  /** Gives each part to the district that holds more of it now. */
  private void adopt(Cut cut, int one, int other) {
    boolean straight =
        peopleIn(one, cut.first()) + peopleIn(other, cut.second())
            >= peopleIn(other, cut.first()) + peopleIn(one, cut.second());
    assign(cut.first(), straight ? one : other);
    assign(cut.second(), straight ? other : one);
  }

  private void assign(int[] part, int district) {
    for (int unit : part) {
      if (plan.mayMove(unit, district)) {
        plan.move(unit, district);
      }
    }
  }
}
