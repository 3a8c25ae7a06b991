package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.Allocation;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;
import org.plumbline.solver.transport.TransportSolver;
import org.plumbline.work.Workers;

/** Demographic parity within one plan context. */
final class ParityEvaluator implements CriterionEvaluator {
  private final PlanContext context;
  private final Workers workers;

  ParityEvaluator(PlanContext context, Workers workers) {
    this.context = context;
    this.workers = workers;
  }

  @Override
  public ParityFinding finding() {
    return evaluate(context.assignment());
  }

  @Override
  public ParityFinding evaluate(Allocation allocation) {
    return new DistrictComposition(context.study(), allocation).finding();
  }

  @Override
  public List<PlanAttempt> yardsticks() {
    return List.of(
        context
            .study()
            .travel()
            .map(
                travel ->
                    new IdealParity(context, travel).compute(TransportSolver.USUAL_ROUNDS, workers))
            .orElseGet(() -> new Omission(IdealParity.ID, Message.of("parity.ideal.no-travel"))));
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(new ParityGoal(context));
  }

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    DistrictComposition composition =
        new DistrictComposition(context.study(), context.assignment());
    return Arrays.stream(composition.groups())
        .mapToObj(group -> new ParityComplaints(context, composition, group, remedies).strongest())
        .flatMap(Optional::stream)
        .toList();
  }
}
