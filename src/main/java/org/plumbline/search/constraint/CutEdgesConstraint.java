package org.plumbline.search.constraint;

import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.model.Neighbours;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.WorkingPlan;

/** The pairs of neighbours in different districts grow in number by at most this share. */
public record CutEdgesConstraint(ReferencePlan reference, double growth) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.cut-edges", growth);
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    Neighbours graph = reference.graph();
    return Optional.of(
        new AddedCutEdges(
            plan, graph, Math.floor(graph.cutEdges(reference.assignment()) * growth)));
  }

  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }

  private record AddedCutEdges(WorkingPlan plan, Neighbours graph, double cap) implements Budget {
    @Override
    public double use(int unit, int from, int to) {
      int added = 0;
      for (int i = 0, degree = graph.degree(unit); i < degree; i++) {
        int other = plan.district(graph.neighbour(unit, i));
        added += (other == from ? 1 : 0) - (other == to ? 1 : 0);
      }
      return added;
    }
  }
}
