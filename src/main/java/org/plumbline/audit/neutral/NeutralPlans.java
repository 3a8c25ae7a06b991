package org.plumbline.audit.neutral;

import java.util.List;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.common.NearestSiteZones;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Travel;
import org.plumbline.work.Workers;

/** The yardsticks that are drawn over the audited plan's sites with no regard to anyone's group. */
public final class NeutralPlans {
  public static final String NEAREST = "ideal-nearest";
  public static final String LEAST_TRAVEL = "ideal-travel";
  public static final List<String> IDS = List.of(NEAREST, LEAST_TRAVEL);

  private NeutralPlans() {}

  /** A plan or an omission for each; none unless the study is of schools, with travel. */
  public static List<PlanAttempt> compute(PlanContext audited, Workers workers) {
    Study study = audited.study();
    if (study.kind() != StudyKind.SCHOOLS || study.travel().isEmpty()) {
      return List.of();
    }
    Travel travel = study.travel().get();
    return List.of(
        ComputedPlan.of(NEAREST, NearestSiteZones.of(audited.assignment(), travel)),
        new LeastTravelPlan(audited, travel).compute(workers));
  }
}
