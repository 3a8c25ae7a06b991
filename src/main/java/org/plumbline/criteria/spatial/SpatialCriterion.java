package org.plumbline.criteria.spatial;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.criteria.common.StudyVariant;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** Asks whether neighbouring districts have about as much per person as each other. */
public final class SpatialCriterion implements Criterion {
  static final String ID = "spatial-inequality";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Optional<Message> missingInput(Study study) {
    if (!study.hasFunding() && !study.hasValues()) {
      return Optional.of(Message.of("spatial.no-amounts"));
    }
    if (study.geography().neighbours().filter(links -> links.pairs() > 0).isEmpty()) {
      return Optional.of(Message.of("spatial.no-neighbours"));
    }
    return Optional.empty();
  }

  @Override
  public List<SensitivityTrial> sensitivity(PlanContext audited, Finding finding, Workers workers) {
    return audited.study().hasFunding()
        ? List.of()
        : StudyVariant.tryAll(StudyVariant.ofValues(audited), this, workers);
  }

  @Override
  public CriterionEvaluator evaluator(PlanContext context, Workers workers) {
    return new SpatialEvaluator(context);
  }
}
