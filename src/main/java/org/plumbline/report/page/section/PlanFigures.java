package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.finding.Status;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.ChangeTable;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/** The figures on which whole plans are compared. */
public final class PlanFigures {
  private PlanFigures() {}

  /** The headline figure of every criterion that ran. */
  static List<Indicator> headlines(AuditView view) {
    return Presenters.measured(view).stream().map(Presenter::indicator).toList();
  }

  /** Those, and what a plan costs in travel, crowding and seats. */
  static List<Indicator> all(AuditView view) {
    MeasureIndicators measureIndicators = new MeasureIndicators(view);
    List<Indicator> all = new ArrayList<>(headlines(view));
    all.add(measureIndicators.travel());
    all.add(measureIndicators.overflow());
    all.addAll(measureIndicators.seats());
    return all;
  }

  /** A table of them under the audited plan and under this one. */
  static List<Block> sideEffects(AuditView view, PlanAudit plan) {
    return ChangeTable.table(
        view, view.say("plan.figures"), view.say("plan.figure"), all(view), plan);
  }

  /** What the plan makes worse, and for whom, the seats that it shifts, and its caveats. */
  public static List<Block> price(AuditView view, PlanAudit plan) {
    MeasureIndicators measureIndicators = new MeasureIndicators(view);
    List<Indicator> costs = new ArrayList<>(all(view));
    costs.add(measureIndicators.compactness());
    Presenters.measured(view).forEach(presenter -> costs.addAll(presenter.costsOf(plan)));
    List<Indicator> worse = moving(view, costs, plan, Indicator.Trend.WORSE);
    BlockListBuilder blocks = view.newBlocks();
    if (worse.isEmpty()) {
      blocks.text("plan.no-price");
    }
    blocks.addAll(
        ChangeTable.table(view, view.say("plan.price"), view.say("plan.figure"), worse, plan));
    List<String> seats =
        moving(view, measureIndicators.seats(), plan, Indicator.Trend.CHANGED).stream()
            .flatMap(each -> each.change(view.words(), view.audited(), plan).stream())
            .map(c -> view.say("plan.seats-change", c.label(), c.before(), c.after()))
            .toList();
    if (!seats.isEmpty()) {
      blocks.text("plan.seats", view.words().list(seats));
    }
    return blocks.addAll(caveats(view, plan)).blocks();
  }

  /** What came with a computed plan that a reader must know, such as districts that it merges. */
  static List<Block> caveats(AuditView view, PlanAudit plan) {
    return plan.computed().stream()
        .flatMap(computed -> computed.caveats().stream())
        .map(caveat -> Block.note(view.words().say(caveat)))
        .toList();
  }

  static List<Indicator> moving(
      AuditView view, List<Indicator> indicators, PlanAudit plan, Indicator.Trend trend) {
    return indicators.stream()
        .filter(
            each ->
                each.change(view.words(), view.audited(), plan)
                    .filter(c -> c.trend() == trend)
                    .isPresent())
        .toList();
  }

  /** What the plan does to each figure that it improves: "lowers the gap from 30% to 24%". */
  static List<String> gains(AuditView view, List<Indicator> indicators, PlanAudit plan) {
    Words words = view.words();
    List<String> gains = new ArrayList<>();
    for (Indicator figure : moving(view, indicators, plan, Indicator.Trend.BETTER)) {
      Indicator.Change change = figure.change(words, view.audited(), plan).orElseThrow();
      String key = figure.aim() == Indicator.Aim.LOWER ? "plan.lowers" : "plan.raises";
      gains.add(words.say(key, words.inSentence(change.label()), change.before(), change.after()));
    }
    return gains;
  }

  /** Whether the plan would pass a test that the audited plan fails; absent if it fails none. */
  static Optional<String> verdict(AuditView view, Presenter<?> presenter, PlanAudit plan) {
    return presenter.status(view.audited()) != Status.FAILED
        ? Optional.empty()
        : switch (presenter.status(plan)) {
          case FAILED -> Optional.of(view.say("plan.still-fails"));
          case MET -> Optional.of(view.say("plan.passes"));
          case UNDECIDED -> Optional.of(view.say("plan.may-pass"));
          case VACUOUS, ADVISORY, UNMEASURED -> Optional.empty();
        };
  }
}
