package org.plumbline.search.recom;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Units;

/**
 * The ReCom Markov chain (DeFord, Duchin and Solomon) over valid plans. Each step picks a border
 * between two districts, merges them, and cuts them apart anew along a spanning tree.
 *
 * <p>It favours plans with short borders. It is not reversible, its long-run distribution has no
 * known formula, and on some maps it cannot get from every plan to every other.
 */
public final class RecomChain {
  /** A pair that so many trees cannot cut is left as it was, so that no step can hang. */
  private static final int TREES_PER_STEP = 25;

  private final Units units;
  private final Neighbours neighbours;
  private final SizeRange sizes;
  private final SplittableRandom random;
  private final TreeCutter cutter;
  private final int[][] members;
  private final double[] people;
  private final int[] districtOf;

  /** Every pair of neighbours, as two entries. */
  private final int[] borders;

  /**
   * {@code start} holds the units of two or more connected districts. If some have the wrong size,
   * no step makes the largest larger or the smallest smaller, so the walk drifts to a valid plan.
   */
  public RecomChain(PartitionProblem problem, List<int[]> start, SplittableRandom random) {
    this.random = random;
    units = problem.units();
    neighbours = problem.neighbours();
    sizes = problem.sizes();
    cutter = new TreeCutter(neighbours, units::people, random);
    members = new int[start.size()][];
    people = new double[start.size()];
    districtOf = new int[neighbours.units()];
    for (int district = 0; district < members.length; district++) {
      assign(district, start.get(district));
    }
    borders = problem.members().stream().flatMapToInt(this::bordersAbove).toArray();
  }

  private IntStream bordersAbove(int unit) {
    return IntStream.range(0, neighbours.degree(unit))
        .map(i -> neighbours.neighbour(unit, i))
        .filter(other -> other > unit)
        .flatMap(other -> IntStream.of(unit, other));
  }

  /** False when the pair that it picked could not be cut, and the plan stands. */
  public boolean step() {
    int one;
    int other;
    do {
      int border = 2 * random.nextInt(borders.length / 2);
      one = districtOf[borders[border]];
      other = districtOf[borders[border + 1]];
    } while (one == other);
    int[] merged = Arrays.copyOf(members[one], members[one].length + members[other].length);
    System.arraycopy(members[other], 0, merged, members[one].length, members[other].length);
    SizeRange allowed = sizes.stretchedTo(people[one]).stretchedTo(people[other]);
    Optional<Cut> cut = cutter.cut(merged, allowed, allowed, TREES_PER_STEP);
    if (cut.isPresent()) {
      assign(one, cut.get().first());
      assign(other, cut.get().second());
    }
    return cut.isPresent();
  }

  private void assign(int district, int[] part) {
    members[district] = part;
    people[district] = 0;
    for (int unit : part) {
      districtOf[unit] = district;
      people[district] += units.people(unit);
    }
  }

  /** Whether every district has an allowed size. Once true, it stays true. */
  boolean isValid() {
    return Arrays.stream(people).allMatch(sizes::contains);
  }

  /**
   * Each district's units, in no order. The chain never changes an array, nor may the caller: a
   * district that is redrawn gets a new one.
   */
  public List<int[]> districts() {
    return List.of(members);
  }

  /** The summed size of the trees drawn so far. */
  public long effort() {
    return cutter.unitsSpanned();
  }
}
