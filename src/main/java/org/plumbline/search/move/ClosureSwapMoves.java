package org.plumbline.search.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.search.Frontier;
import org.plumbline.search.MoveGenerator;
import org.plumbline.search.WorkingPlan;

/**
 * Proposes to close another district in place of a closed one. The closed one gets its units in the
 * reference back, and the other's go to its neighbours: all to one, or each to the nearest.
 */
public final class ClosureSwapMoves implements MoveGenerator {
  private static final double SHARE_OF_STEPS = 0.1;

  private final WorkingPlan plan;
  private final SplittableRandom random;
  private final Neighbours graph;
  private final int[] closable;
  private final Map<Integer, int[]> ownUnits;

  private ClosureSwapMoves(WorkingPlan plan, SplittableRandom random, int[] closable) {
    this.plan = plan;
    this.random = random;
    this.closable = closable;
    graph = plan.problem().reference().graph();
    ownUnits = plan.problem().reference().assignment().unitsByDistrict();
  }

  /** Takes the reference's districts that may be closed, of which some are. */
  public static Factory factory(int[] closable) {
    return (plan, frontier, parameters, random) -> new ClosureSwapMoves(plan, random, closable);
  }

  /** Each unit that it moves counts as a further step. */
  @Override
  public int propose() {
    if (random.nextDouble() >= SHARE_OF_STEPS) {
      return PASS;
    }
    int reopened = draw(true);
    // Closing the same one again is how its units find another district.
    int closed = random.nextInt(4) == 0 ? reopened : draw(false);
    if (reopened == Frontier.NONE || closed == Frontier.NONE) {
      return PASS;
    }
    for (int unit : own(reopened)) {
      if (plan.mayMove(unit, reopened)) {
        plan.move(unit, reopened);
      }
    }
    dissolve(closed, random.nextBoolean());
    return 1 + plan.pending().size();
  }

  private int draw(boolean empty) {
    for (int tries = 0; tries < closable.length; tries++) {
      int district = closable[random.nextInt(closable.length)];
      if (plan.isEmpty(district) == empty) {
        return district;
      }
    }
    return Frontier.NONE;
  }

  private int[] own(int district) {
    return Objects.requireNonNull(ownUnits.get(district));
  }

  /** Peels the district from its edge inwards, for as long as any unit can leave. */
  private void dissolve(int district, boolean toOneNeighbour) {
    List<Integer> left = currentUnits(district);
    int onlyTaker = Assignment.UNASSIGNED;
    for (int failures = 0; failures < 2 * left.size() + 2 && !left.isEmpty(); failures++) {
      Collections.swap(left, random.nextInt(left.size()), left.size() - 1);
      int unit = left.get(left.size() - 1);
      int to = takerBeside(unit, onlyTaker);
      if (to != Assignment.UNASSIGNED) {
        plan.move(unit, to);
        left.remove(left.size() - 1);
        onlyTaker = toOneNeighbour ? to : onlyTaker;
        failures = -1;
      }
    }
  }

  private int takerBeside(int unit, int onlyTaker) {
    for (int i = 0, degree = graph.degree(unit), first = random.nextInt(degree + 1);
        i < degree;
        i++) {
      int to = plan.district(graph.neighbour(unit, (first + i) % degree));
      if ((onlyTaker == Assignment.UNASSIGNED || to == onlyTaker) && plan.mayMove(unit, to)) {
        return to;
      }
    }
    return Assignment.UNASSIGNED;
  }

  /** Its units that are joined to one of its own, which are nearly always all of them. */
  private List<Integer> currentUnits(int district) {
    List<Integer> units = new ArrayList<>();
    Arrays.stream(own(district))
        .filter(unit -> plan.district(unit) == district)
        .forEach(units::add);
    Set<Integer> seen = new HashSet<>(units);
    for (int next = 0; next < units.size(); next++) {
      int unit = units.get(next);
      for (int i = 0; i < graph.degree(unit); i++) {
        int other = graph.neighbour(unit, i);
        if (plan.district(other) == district && seen.add(other)) {
          units.add(other);
        }
      }
    }
    return units;
  }
}
