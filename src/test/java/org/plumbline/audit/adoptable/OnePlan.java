package org.plumbline.audit.adoptable;

import java.util.List;
import org.plumbline.criteria.Attempt;
import org.plumbline.criteria.Examiner;
import org.plumbline.model.Frame;
import org.plumbline.search.Limits;
import org.plumbline.work.Workers;

/** One criterion's adoptable plan, without the time that {@code better-overall} would add. */
public final class OnePlan {
  private OnePlan() {}

  public static Attempt compute(
      Frame audited, String criterion, Examiner examiner, Workers workers) {
    Judge judge = new Judge(criterion, examiner);
    CriterionPlan plan =
        new CriterionPlan(judge, new Limits(audited), new LimitCheck(audited), workers);
    return plan.conclude(plan.search(), List.of()).attempt();
  }
}
