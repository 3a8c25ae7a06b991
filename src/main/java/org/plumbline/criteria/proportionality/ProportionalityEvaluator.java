package org.plumbline.criteria.proportionality;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.Allocation;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.work.Lazy;
import org.plumbline.work.Workers;

/** Proportionality within one plan context. */
final class ProportionalityEvaluator implements CriterionEvaluator {
  private final Workers workers;
  private final UtilityRanges ranges;
  private final Lazy<UtilityRanges> wholePersons;
  private final ProportionalityFinding finding;

  ProportionalityEvaluator(PlanContext context, Workers workers) {
    this.workers = workers;
    SeatingProblem problem = SeatingProblem.of(context);
    ranges = new UtilityRanges(problem, workers);
    wholePersons = new Lazy<>(this::inWholePersons);
    finding = ranges.finding(problem.seating(), 0);
  }

  private UtilityRanges inWholePersons() {
    SeatingProblem whole = ranges.problem().inWholePersons();
    if (whole.equals(ranges.problem())) {
      return ranges;
    }
    // A thread that waited on the shared pool while holding the lock could be handed a task that
    // wants the same lock.
    try (Workers alone = Workers.quiet()) {
      return new UtilityRanges(whole, alone);
    }
  }

  @Override
  public ProportionalityFinding finding() {
    return finding;
  }

  /** A plan by group is made of whole persons, so it is evaluated on the rounded counts. */
  @Override
  public ProportionalityFinding evaluate(Allocation allocation) {
    UtilityRanges basis = allocation instanceof GroupAllocation ? wholePersons.get() : ranges;
    SeatingProblem problem = basis.problem();
    return basis.finding(problem.seatingOf(allocation), problem.beyondReach(allocation));
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(ProportionalityGoal.of(ranges.problem().context(), finding));
  }

  @Override
  public List<PlanAttempt> yardsticks() {
    UtilityRanges whole = wholePersons.get();
    if (whole.problem().groups().length < 2) {
      Message reason = Message.of("proportionality.too-few-persons");
      return List.of(
          new Omission(IdealProportionality.ID, reason), new Omission(IdealMaxMin.ID, reason));
    }
    return List.of(
        new IdealProportionality(whole).compute(), new IdealMaxMin(whole).compute(workers));
  }

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    return Arrays.stream(ranges.problem().groups())
        .mapToObj(group -> new ProportionalityComplaints(ranges, group, remedies).strongest())
        .flatMap(Optional::stream)
        .toList();
  }
}
