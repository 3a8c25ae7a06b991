package org.plumbline.criteria;

import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** A standard of fairness, which says for itself whether it can run. */
public interface Criterion {
  /** Its name in {@code --only}, in {@code audit.json} and in the ids of its plans. */
  String id();

  /**
   * What the study lacks, naming the key that would supply it; empty when the criterion can run.
   */
  Optional<Message> lacks(Study study);

  /** Why the criterion gives figures here but no complaint and no plan; empty when it counts. */
  default Optional<Message> advisory(Study study) {
    return Optional.empty();
  }

  /** Does the work that all plans in this context share. Only called when nothing is lacking. */
  CriterionEvaluator evaluator(PlanContext context, Workers workers);
}
