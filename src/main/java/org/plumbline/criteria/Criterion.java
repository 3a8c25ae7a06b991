package org.plumbline.criteria;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** A standard of fairness, which says for itself whether it can run. */
public interface Criterion {
  /** Its name in {@code --only}, in {@code audit.json} and in the ids of its plans. */
  String id();

  /** What the study or its audited plan lacks; empty when the criterion can run. */
  Optional<Message> missingInput(Study study);

  /**
   * Why this given plan could not fail, having nothing to compare; empty when it has. Only called
   * when nothing else is lacking.
   */
  Optional<Message> nothingToCompare(Study study, Assignment plan);

  /** Why the criterion gives figures here but no complaint and no plan; empty when it counts. */
  default Optional<Message> advisory(Study study) {
    return Optional.empty();
  }

  /** The difference within which two plans' headline figures are the same: by default one point. */
  default double margin(Study study) {
    return 0.01;
  }

  /** The audited plan's finding under each nearby setting that could change its verdict. */
  default List<SensitivityTrial> sensitivity(
      PlanContext audited, Finding finding, Workers workers) {
    return List.of();
  }

  /** Does the work that all plans in this context share. Only called when nothing is lacking. */
  CriterionEvaluator evaluator(PlanContext context, Workers workers);
}
