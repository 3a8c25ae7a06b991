package org.plumbline.audit;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.work.Workers;

/** The evaluators of the criteria that can run in one plan context, and why the others cannot. */
final class CriterionEvaluators {
  private final PlanContext context;
  private final Map<String, CriterionEvaluator> byCriterion;
  private final Map<String, Message> reasonsSkipped = new HashMap<>();
  private final Workers workers;

  CriterionEvaluators(PlanContext context, List<Criterion> criteria, Scope scope, Workers workers) {
    this.context = context;
    this.workers = workers;
    Map<String, Criterion> runnable = new LinkedHashMap<>();
    for (Criterion criterion : criteria) {
      Optional<Message> reason =
          scope.criteria().contains(criterion.id())
              ? criterion
                  .missingInput(context.study())
                  .or(() -> criterion.nothingToCompare(context.study(), context.assignment()))
              : Optional.of(Message.of("audit.not-selected"));
      reason.ifPresentOrElse(
          why -> reasonsSkipped.put(criterion.id(), why),
          () -> runnable.put(criterion.id(), criterion));
    }
    byCriterion = workers.mapValues(runnable, criterion -> criterion.evaluator(context, workers));
  }

  PlanContext context() {
    return context;
  }

  /** By criterion id, in the report's order. */
  Map<String, CriterionEvaluator> byCriterion() {
    return Collections.unmodifiableMap(byCriterion);
  }

  /**
   * Each evaluator's finding, and {@link NotApplicable} for each criterion that has no evaluator.
   */
  Map<String, Finding> findings(Function<CriterionEvaluator, Finding> evaluation) {
    Map<String, Finding> evaluated = workers.mapValues(byCriterion, evaluation);
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (String id : Criteria.ids()) {
      findings.put(
          id,
          Objects.requireNonNullElseGet(
              evaluated.get(id),
              () -> new NotApplicable(Objects.requireNonNull(reasonsSkipped.get(id)))));
    }
    return Collections.unmodifiableMap(findings);
  }
}
