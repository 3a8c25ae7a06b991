package org.plumbline.criteria.local;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.local.corridor.IdealPartition;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.goal.LocalGoal;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Corridor;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Counterexamples;
import org.plumbline.search.Goal;

/** Local fairness within one context, whose own plan sets σ. */
final class LocalEvaluator implements CriterionEvaluator {
  private final DeviatingGroupCache cache;
  private final PlanContext context;
  private final DeviationRules rules;

  LocalEvaluator(DeviatingGroupCache cache, PlanContext context) {
    this.cache = cache;
    this.context = context;
    rules = cache.rulesFor(context.assignment());
  }

  @Override
  public Finding finding() {
    return evaluate(context.assignment());
  }

  @Override
  public Finding evaluate(Allocation allocation) {
    return evaluate(allocation, Counterexamples.NONE);
  }

  @Override
  public Finding evaluate(Allocation allocation, Counterexamples known) {
    if (!(allocation instanceof Assignment plan)) {
      return new NotApplicable(Message.of("local.split-units"));
    }
    if (!(rules.idealSize() > 0)) {
      return new NotApplicable(Message.of("local.no-people"));
    }
    return new LocalFindingBuilder(context.study(), cache.sides(), rules)
        .of(plan, cache.results(plan, rules, known));
  }

  @Override
  public List<PlanAttempt> yardsticks() {
    Optional<Corridor> corridor = context.study().geography().corridor();
    return List.of(
        corridor.isPresent()
            ? new IdealPartition(context, corridor.get(), cache.sides(), rules).compute()
            : new Omission(IdealPartition.ID, Message.of("local.ideal.no-corridor")));
  }

  @Override
  public Optional<Goal> goal() {
    List<DeviationResult> results =
        cache.results(context.assignment(), rules, Counterexamples.NONE);
    return Optional.of(
        LocalGoal.of(
            context, cache.sides(), results, new SearchSeparationOracle(cache, context, rules)));
  }

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    return new LocalComplaints(context, cache.sides(), rules, remedies)
        .of(cache.results(context.assignment(), rules, Counterexamples.NONE));
  }
}
