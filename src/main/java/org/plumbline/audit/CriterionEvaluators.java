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

/**
 * The examiners of every criterion that can run in one frame, and the reasons of those that cannot.
 */
final class CriterionEvaluators {
  private final PlanContext context;
  private final Map<String, CriterionEvaluator> byCriterion;
  private final Map<String, Message> excused = new HashMap<>();
  private final Workers workers;

  CriterionEvaluators(PlanContext context, List<Criterion> criteria, Scope scope, Workers workers) {
    this.context = context;
    this.workers = workers;
    Map<String, Criterion> sitting = new LinkedHashMap<>();
    for (Criterion criterion : criteria) {
      Optional<Message> reason =
          scope.criteria().contains(criterion.id())
              ? criterion.lacks(context.study())
              : Optional.of(Message.of("audit.not-selected"));
      reason.ifPresentOrElse(
          why -> excused.put(criterion.id(), why), () -> sitting.put(criterion.id(), criterion));
    }
    byCriterion = workers.mapValues(sitting, criterion -> criterion.evaluator(context, workers));
  }

  PlanContext frame() {
    return context;
  }

  /** By criterion id, in the report's order. */
  Map<String, CriterionEvaluator> byCriterion() {
    return Collections.unmodifiableMap(byCriterion);
  }

  /** Puts one question to every examiner, and answers for the criteria that have none. */
  Map<String, Finding> findings(Function<CriterionEvaluator, Finding> question) {
    Map<String, Finding> answers = workers.mapValues(byCriterion, question);
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (String id : Criteria.ids()) {
      findings.put(
          id,
          Objects.requireNonNullElseGet(
              answers.get(id), () -> new NotApplicable(Objects.requireNonNull(excused.get(id)))));
    }
    return Collections.unmodifiableMap(findings);
  }
}
