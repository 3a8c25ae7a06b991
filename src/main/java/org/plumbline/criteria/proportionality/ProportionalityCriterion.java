package org.plumbline.criteria.proportionality;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.criteria.common.SeatPrerequisites;
import org.plumbline.criteria.common.StudyVariant;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** Each of g groups should get at least 1/g of the most site value that it could have. */
public final class ProportionalityCriterion implements Criterion {
  static final String ID = "proportionality";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Optional<Message> missingInput(Study study) {
    return SeatPrerequisites.lacking(study);
  }

  @Override
  public Optional<Message> nothingToCompare(Study study, Assignment plan) {
    return SeatPrerequisites.nothingToCompare(study, plan);
  }

  @Override
  public List<SensitivityTrial> sensitivity(PlanContext audited, Finding finding, Workers workers) {
    return StudyVariant.tryAll(
        Stream.concat(StudyVariant.ofReach(audited), StudyVariant.ofValues(audited)),
        this,
        workers);
  }

  @Override
  public CriterionEvaluator evaluator(PlanContext context, Workers workers) {
    return new ProportionalityEvaluator(context, workers);
  }
}
