package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Changes;
import org.plumbline.report.page.view.Companions;
import org.plumbline.report.page.view.Indicator;

/** The figures on which whole plans are compared. */
public final class PlanFigures {
  private PlanFigures() {}

  /** The headline figure of every criterion that ran. */
  static List<Indicator> headlines(AuditView view) {
    return Presenters.measured(view).stream().map(Presenter::indicator).toList();
  }

  /** Those, and what a plan costs in travel, crowding and seats. */
  static List<Indicator> all(AuditView view) {
    Companions companions = new Companions(view);
    List<Indicator> all = new ArrayList<>(headlines(view));
    all.add(companions.travel());
    all.add(companions.overflow());
    all.addAll(companions.seats());
    return all;
  }

  /** A table of them under the audited plan and under this one. */
  public static List<Block> sideEffects(AuditView view, PlanAudit plan) {
    return Changes.table(view, view.say("plan.figures"), view.say("plan.figure"), all(view), plan);
  }

  /** A sentence on what the plan makes worse. */
  public static String price(AuditView view, PlanAudit plan) {
    List<String> worse = describe(view, all(view), plan, Indicator.Trend.WORSE);
    return worse.isEmpty()
        ? view.say("plan.no-price")
        : view.say("plan.price", view.words().list(worse));
  }

  /** Each figure that moves this way, with its two values. */
  static List<String> describe(
      AuditView view, List<Indicator> indicators, PlanAudit plan, Indicator.Trend trend) {
    return indicators.stream()
        .flatMap(each -> each.change(view.words(), view.audited(), plan).stream())
        .filter(change -> change.trend() == trend)
        .map(
            c -> view.say("plan.change", view.words().inSentence(c.label()), c.before(), c.after()))
        .toList();
  }
}
