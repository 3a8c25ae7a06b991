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

/** Envy-freeness within one frame. */
final class EnvyEvaluator implements CriterionEvaluator {
  private final Workers workers;
  private final SeatingProblem problem;
  private final Lazy<SeatingProblem> wholeRoster;
  private final List<EnvySide> sides;
  private final EnvyFinding finding;

  EnvyEvaluator(PlanContext context, Workers workers) {
    this.workers = workers;
    problem = SeatingProblem.of(context);
    wholeRoster = new Lazy<>(problem::inWholePersons);
    sides = EnvySide.both(problem);
    finding = new EnvyAudit(problem, problem.seating()).finding(sides, 0, workers);
  }

  @Override
  public EnvyFinding finding() {
    return finding;
  }

  /** A plan by group is made of whole persons, so it is judged on the rounded counts. */
  @Override
  public EnvyFinding evaluate(Allocation allocation) {
    SeatingProblem terms = allocation instanceof GroupAllocation ? wholeRoster.get() : problem;
    return new EnvyAudit(terms, terms.seatingOf(allocation))
        .finding(sides, terms.beyondReach(allocation), workers);
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(EnvyGoal.of(problem.frame(), finding));
  }

  @Override
  public List<PlanAttempt> yardsticks() {
    return List.of(new IdealEnvy(wholeRoster.get(), sides).compute());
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
