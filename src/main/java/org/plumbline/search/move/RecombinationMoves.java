package org.plumbline.search.move;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.plumbline.model.Neighbours;
import org.plumbline.search.DistrictSizes;
import org.plumbline.search.Frontier;
import org.plumbline.search.MoveGenerator;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.SearchParameters;
import org.plumbline.search.UnitWeights;
import org.plumbline.search.WorkingPlan;
import org.plumbline.search.recom.Cut;
import org.plumbline.search.recom.SizeRange;
import org.plumbline.search.recom.TreeCutter;

/**
 * Proposes the move of ReCom: merge two neighbouring districts, and split them again along a random
 * spanning tree. That keeps sizes nearly equal where single moves cannot.
 *
 * <p>Redrawing both whole would often move more people than a plan may. So it merges only the units
 * nearest a point on their border, from a handful up to all of them.
 */
public final class RecombinationMoves implements MoveGenerator {
  private static final int FEWEST_UNITS = 16;
  private static final int TREES = 2;

  private final WorkingPlan plan;
  private final Frontier frontier;
  private final double shareOfSteps;
  private final SplittableRandom random;
  private final Neighbours graph;
  private final UnitWeights people;
  private final TreeCutter cutter;
  private final boolean[] gathered;
  private final int[] queue;

  /** How often the smallest region can double before it holds two districts of average size. */
  private final int doublings;

  private RecombinationMoves(
      WorkingPlan plan, Frontier frontier, SearchParameters parameters, SplittableRandom random) {
    this.plan = plan;
    this.frontier = frontier;
    this.random = random;
    shareOfSteps = parameters.recombination();
    ReferencePlan reference = plan.problem().reference();
    graph = reference.graph();
    people = reference.people();
    cutter = new TreeCutter(graph, people::of, random);
    gathered = new boolean[graph.units()];
    queue = new int[graph.units()];
    int pair = 2 * queue.length / reference.assignment().districts().length;
    doublings = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(pair / FEWEST_UNITS);
  }

  public static Factory factory() {
    return RecombinationMoves::new;
  }

  /** Each unit that it merges counts as a further step. */
  @Override
  public int propose() {
    if (random.nextDouble() >= shareOfSteps) {
      return PASS;
    }
    int unit = frontier.movable(random);
    if (unit == Frontier.NONE) {
      return 1;
    }
    int one = plan.district(unit);
    int other = districtBeside(unit);
    int[] region = gather(unit, one, other, FEWEST_UNITS << random.nextInt(doublings + 1));
    cutter
        .cut(region, room(one, region), room(other, region), TREES)
        .ifPresent(cut -> adopt(cut, one, other));
    return 1 + region.length;
  }

  private int districtBeside(int unit) {
    int district;
    do {
      district = plan.district(graph.neighbour(unit, random.nextInt(graph.degree(unit))));
    } while (!plan.mayMove(unit, district));
    return district;
  }

  /** About so many units of the two districts, breadth first. */
  private int[] gather(int first, int one, int other, int most) {
    queue[0] = first;
    gathered[first] = true;
    int size = 1;
    for (int head = 0; head < size && size < most; head++) {
      for (int i = 0; i < graph.degree(queue[head]); i++) {
        int next = graph.neighbour(queue[head], i);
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
    DistrictSizes sizes = plan.problem().sizes();
    double outside = plan.people(district) - peopleIn(district, region);
    return new SizeRange(
        sizes.leastPeople(district) - outside, sizes.mostPeople(district) - outside);
  }

  private double peopleIn(int district, int[] units) {
    double sum = 0;
    for (int unit : units) {
      sum += plan.district(unit) == district ? people.of(unit) : 0;
    }
    return sum;
  }

  /** Gives each side of the cut to the district that holds more of it now. */
  private void adopt(Cut cut, int one, int other) {
    boolean straight =
        peopleIn(one, cut.first()) + peopleIn(other, cut.second())
            >= peopleIn(other, cut.first()) + peopleIn(one, cut.second());
    assign(cut.first(), straight ? one : other);
    assign(cut.second(), straight ? other : one);
  }

  private void assign(int[] units, int district) {
    for (int unit : units) {
      if (plan.mayMove(unit, district)) {
        plan.move(unit, district);
      }
    }
  }
}
