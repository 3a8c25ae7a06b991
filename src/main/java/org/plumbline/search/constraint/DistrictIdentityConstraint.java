package org.plumbline.search.constraint;

import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.model.Neighbours;
import org.plumbline.search.Constraint;
import org.plumbline.search.ConstraintTracker;
import org.plumbline.search.PendingMoves;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.WorkingPlan;

/**
 * Keeps each of the reference's districts recognisable. Without it, the search would empty a
 * district of people so that it drops out of the figures, or carry its name across the map.
 *
 * <p>A district that still has units must keep some people, and one of its own units. Where it may
 * not vanish, a unit that borders on one of its own will do instead.
 */
public final class DistrictIdentityConstraint implements Constraint {
  private final ReferencePlan reference;
  private final int[][] ownUnits;

  public DistrictIdentityConstraint(ReferencePlan reference) {
    this.reference = reference;
    ownUnits = new int[reference.districts()][0];
    reference.assignment().unitsByDistrict().forEach((district, own) -> ownUnits[district] = own);
  }

  @Override
  public Message description() {
    return Message.of("limit.identity");
  }

  @Override
  public Optional<ConstraintTracker> newTracker(WorkingPlan plan) {
    return Optional.of(new HeldUnits(plan));
  }

  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }

  /** How many of its own units, and how many inhabited ones, each district holds. */
  private final class HeldUnits implements ConstraintTracker {
    private final WorkingPlan plan;
    private final int[] own = new int[ownUnits.length];
    private final int[] inhabited = new int[ownUnits.length];

    HeldUnits(WorkingPlan plan) {
      this.plan = plan;
      reference.assignment().placed().forEach(unit -> count(unit, plan.district(unit), 1));
    }

    @Override
    public void apply(PendingMoves moves) {
      count(moves, 1);
    }

    @Override
    public void undo(PendingMoves moves) {
      count(moves, -1);
    }

    private void count(PendingMoves moves, int sign) {
      for (int move = 0; move < moves.size(); move++) {
        count(moves.unit(move), moves.from(move), -sign);
        count(moves.unit(move), moves.to(move), sign);
      }
    }

    private void count(int unit, int district, int sign) {
      own[district] += plan.home(unit) == district ? sign : 0;
      inhabited[district] += reference.people().of(unit) > 0 ? sign : 0;
    }

    @Override
    public double violation(int district) {
      return plan.isEmpty(district) || (keepsPeople(district) && keepsPlace(district)) ? 0 : 1;
    }

    private boolean keepsPeople(int district) {
      return inhabited[district] > 0 || reference.peopleIn(district) == 0;
    }

    private boolean keepsPlace(int district) {
      return own[district] > 0
          || ownUnits[district].length == 0
          || (plan.problem().sizes().fewestUnits(district) > 0 && bordersOnOwn(district));
    }

    private boolean bordersOnOwn(int district) {
      Neighbours graph = reference.graph();
      for (int unit : ownUnits[district]) {
        for (int i = 0; i < graph.degree(unit); i++) {
          if (plan.district(graph.neighbour(unit, i)) == district) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
