package org.plumbline.criteria.local.map;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Group;
import org.plumbline.criteria.local.definition.Patch;

/** Builds connected sets for annealing to start from. They need not keep the rules. */
final class Starts {
  /** How far a graft looks, in multiples of the group's cells. */
  private static final int REACH = 6;

  /** A graft goes to the densest of at most this many random cells. */
  private static final int CONTENDERS = 12;

  /** What a path pays for any cell, as a share of an average member's unhappy people. */
  private static final double TOLL = 0.1;

  private final Cause cause;
  private final SplittableRandom random;
  private final Patch patch;
  private final Spread spread;

  Starts(Cause cause, SplittableRandom random) {
    this.cause = cause;
    this.random = random;
    patch = new Patch(cause);
    spread = new Spread(cause.terrain());
  }

  /** The cells fewest borders away from a centre, until they hold this many people. */
  int[] ball(int centre, double people) {
    patch.reset(centre);
    for (int i = 1; i < patch.vicinitySize() && patch.people() < people; i++) {
      patch.flip(patch.vicinity(i));
    }
    return patch.cells();
  }

  /**
   * A group joined by a cheap path to a ball around a dense cell some way off. The strongest groups
   * link several towns, and annealing alone seldom crosses the country between them.
   */
  int[] graft(Group group) {
    int[] cells = group.cells();
    double toll = TOLL * group.unhappy() / cells.length;
    int[] around =
        spread.from(
            cells,
            cell -> (loss(cell, group) + toll) * random.nextDouble(1, 2),
            Double.POSITIVE_INFINITY,
            REACH * cells.length);
    if (around.length == 0) {
      return cells;
    }
    int target = denseCellAmong(around);
    int[] ball = ball(target, random.nextDouble() * group.people() / 2);
    return Stream.of(Arrays.stream(cells), spread.pathFrom(target), Arrays.stream(ball))
        .flatMapToInt(part -> part)
        .distinct()
        .toArray();
  }

  /** How far the cell's unhappy people fall short of keeping up the group's strength. */
  private double loss(int cell, Group group) {
    return Math.max(0, group.strength() * cause.terrain().people(cell) - cause.unhappy(cell));
  }

  private int denseCellAmong(int[] cells) {
    int densest = cells[random.nextInt(cells.length)];
    for (int left = random.nextInt(CONTENDERS); left > 0; left--) {
      int contender = cells[random.nextInt(cells.length)];
      densest = cause.density(contender) > cause.density(densest) ? contender : densest;
    }
    return densest;
  }
}
