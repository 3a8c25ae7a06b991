package org.plumbline.criteria.local.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Patch;
import org.plumbline.criteria.local.definition.Rules;
import org.plumbline.criteria.local.definition.Terrain;

/**
 * Finds the group with the highest score above a threshold, or proves that there is none. It is
 * exact when it finishes within its steps, which takes a small map, small groups, or a threshold
 * well above the best score.
 *
 * <p>It grows connected sets a cell at a time, and bars a cell once every set with it is done. A
 * set is dropped when even the densest people within its reach, connected or not, could not lift it
 * over the threshold. Shape prunes nothing: it is checked only on the sets that pass.
 */
final class BranchAndBound {
  /** Deeper than this no search would finish, and the stack might not hold it. */
  private static final int MOST_CELLS = 400;

  private static final int NONE = -1;

  private final Catalogue catalogue;
  private final Cause cause;
  private final Terrain terrain;
  private final Rules rules;
  private final Aim aim;
  private final Patch patch;
  private final Spread spread;
  private final int[] densestFirst;
  private final int[] rank;
  private final BitSet barred = new BitSet();
  private long stepsLeft;
  private double threshold;

  /** All questions to one instance share the steps. Groups that it finds go in the catalogue. */
  BranchAndBound(Catalogue catalogue, Aim aim, long steps) {
    this.catalogue = catalogue;
    this.aim = aim;
    stepsLeft = steps;
    cause = catalogue.cause();
    terrain = cause.terrain();
    rules = cause.rules();
    patch = new Patch(cause);
    spread = new Spread(terrain);
    densestFirst = DensestFirstBound.densestFirst(cause);
    rank = new int[terrain.cells()];
    for (int i = 0; i < densestFirst.length; i++) {
      rank[densestFirst[i]] = i;
    }
  }

  /** Looks through all groups, each from its densest cell. Returns whether it finished. */
  boolean beat(double score) {
    threshold = score;
    for (int i = 0; i < densestFirst.length && stepsLeft >= 0; i++) {
      if (Rules.exceeds(cause.density(densestFirst[i]), threshold)) {
        patch.reset(densestFirst[i]);
        grow();
        barred.set(densestFirst[i]);
      }
    }
    barred.clear();
    return stepsLeft >= 0;
  }

  /** Looks through the groups that include one cell. Returns whether it finished. */
  boolean beatWith(int cell, double score) {
    threshold = score;
    patch.reset(cell);
    grow();
    return stepsLeft >= 0;
  }

  private void grow() {
    double score = aim.score(patch.unhappy(), patch.people());
    if (Rules.exceeds(score, threshold) && patch.isAllowed()) {
      threshold = catalogue.offer(patch.cells()).map(aim::score).orElse(threshold);
    }
    if (patch.size() > MOST_CELLS) {
      stepsLeft = -1;
    }
    List<Integer> done = new ArrayList<>();
    for (int cell = nextCell(); cell != NONE; cell = nextCell()) {
      patch.flip(cell);
      grow();
      patch.flip(cell);
      barred.set(cell);
      done.add(cell);
    }
    done.forEach(barred::clear);
  }

  /** The densest cell to add, unless no larger set can beat the threshold. */
  private int nextCell() {
    if (stepsLeft < 0) {
      return NONE;
    }
    int[] reachable =
        spread.from(
            patch.cells(),
            cell -> barred.get(cell) ? Double.POSITIVE_INFINITY : terrain.people(cell),
            rules.most() - patch.people(),
            terrain.cells());
    stepsLeft -= patch.vicinitySize() + reachable.length;
    int next = NONE;
    double people = patch.people();
    for (int cell : reachable) {
      people += terrain.people(cell);
      if (patch.neighboursInside(cell) > 0
          && (next == NONE || cause.density(cell) > cause.density(next))) {
        next = cell;
      }
    }
    return people >= rules.fewest() && Rules.exceeds(bound(reachable), threshold) ? next : NONE;
  }

  /** Above the threshold whenever some completion is, even one that takes part of a cell. */
  private double bound(int[] reachable) {
    int[] ranks = new int[reachable.length];
    int count = 0;
    for (int cell : reachable) {
      ranks[count] = rank[cell];
      count += cause.unhappy(cell) > 0 ? 1 : 0;
    }
    Arrays.sort(ranks, 0, count);
    double people = patch.people();
    double unhappy = patch.unhappy();
    for (int i = 0; i < count; i++) {
      int cell = densestFirst[ranks[i]];
      double upTo = cause.density(cell) > threshold ? rules.most() : aim.bestSize(rules);
      double taken = Math.max(0, Math.min(terrain.people(cell), upTo - people));
      people += taken;
      unhappy += taken * cause.density(cell);
    }
    return aim.score(unhappy, people);
  }
}
