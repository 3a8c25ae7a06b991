package org.plumbline.criteria.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.criteria.common.InhabitedDistricts;
import org.plumbline.criteria.common.StudyVariant;
import org.plumbline.model.Assignment;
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
    Assignment audited = study.audited().assignment();
    if (study.geography().neighbours().filter(links -> links.pairs() > 0).isEmpty()) {
      return InhabitedDistricts.tooFew(study, audited)
          .or(() -> Optional.of(Message.of("spatial.no-neighbours")));
    }
    return nothingToCompare(study, audited);
  }

  @Override
  public Optional<Message> nothingToCompare(Study study, Assignment plan) {
    DistrictAmounts amounts = new DistrictAmounts(study, plan);
    int[] bordering =
        amounts.districts().filter(district -> amounts.degree(district) > 0).toArray();
    if (bordering.length == 0) {
      return InhabitedDistricts.tooFew(study, plan)
          .or(() -> Optional.of(Message.of("spatial.no-shared-borders")));
    }
    return Arrays.stream(bordering).allMatch(district -> amounts.amount(district) == 0)
        ? Optional.of(
            Message.of(study.hasFunding() ? "spatial.zero-funding" : "spatial.zero-values"))
        : Optional.empty();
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
