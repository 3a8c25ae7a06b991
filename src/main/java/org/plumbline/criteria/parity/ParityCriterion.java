package org.plumbline.criteria.parity;

import java.util.Optional;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.common.InhabitedDistricts;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.work.Workers;

/** Each group's share of every district should be close to its share overall. */
public final class ParityCriterion implements Criterion {
  static final String ID = "parity";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Optional<Message> missingInput(Study study) {
    if (study.units().groups().size() < 2) {
      return Optional.of(Message.of("parity.no-groups"));
    }
    return nothingToCompare(study, study.audited().assignment());
  }

  @Override
  public Optional<Message> nothingToCompare(Study study, Assignment plan) {
    DistrictComposition composition = new DistrictComposition(study, plan);
    if (composition.groups().length < 2) {
      return Optional.of(Message.of("parity.no-members"));
    }
    return InhabitedDistricts.tooFew(study, plan)
        .or(
            () ->
                composition.finding().districts().size() < 2
                    ? Optional.of(Message.of("parity.one-district"))
                    : Optional.empty());
  }

  @Override
  public Optional<Message> advisory(Study study) {
    return study.kind() == StudyKind.ELECTIONS
        ? Optional.of(Message.of("parity.advisory"))
        : Optional.empty();
  }

  @Override
  public CriterionEvaluator evaluator(PlanContext context, Workers workers) {
    return new ParityEvaluator(context, workers);
  }
}
