package org.plumbline.criteria.envy;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.Allocation;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.work.Lazy;
import org.plumbline.work.Workers;

/** Envy-freeness within one plan context. */
final class EnvyEvaluator implements CriterionEvaluator {
  private final Workers workers;
  private final SeatingProblem problem;
  private final Lazy<SeatingProblem> wholePersons;
  private final List<EnvySide> sides;
  private final EnvyFinding finding;

  EnvyEvaluator(PlanContext context, Workers workers) {
    this.workers = workers;
    problem = SeatingProblem.of(context);
    wholePersons = new Lazy<>(problem::inWholePersons);
    sides = EnvySide.both(problem);
    finding = new EnvyAudit(problem, problem.seating()).finding(sides, 0, workers);
  }

  @Override
  public EnvyFinding finding() {
    return finding;
  }

  /** A plan by group is made of whole persons, so it is evaluated on the rounded counts. */
  @Override
  public EnvyFinding evaluate(Allocation allocation) {
    SeatingProblem basis = allocation instanceof GroupAllocation ? wholePersons.get() : problem;
    return new EnvyAudit(basis, basis.seatingOf(allocation))
        .finding(sides, basis.beyondReach(allocation), workers);
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(EnvyGoal.of(problem.context(), finding));
  }

  @Override
  public List<PlanAttempt> yardsticks() {
    return List.of(new IdealEnvy(wholePersons.get(), sides).compute());
  }

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    int[] groups = problem.groups();
    return workers
        .map(
            groups.length,
            index -> new EnvyComplaints(problem, finding, groups[index], remedies).strongest())
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }
}
