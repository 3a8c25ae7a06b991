package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.model.Message;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.board.BoardIndicators;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.finding.Status;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/** The figures on which whole plans are compared. */
public final class PlanFigures {
  private PlanFigures() {}

  /** The headline figure of every criterion that ran. */
  static List<Indicator> headlines(AuditView view) {
    return Presenters.measured(view).stream().map(Presenter::indicator).toList();
  }

  /** Those, and what a plan costs in travel, crowding, seats and a board's other figures. */
  static List<Indicator> all(AuditView view) {
    MeasureIndicators measureIndicators = new MeasureIndicators(view);
    List<Indicator> all = new ArrayList<>(headlines(view));
    all.add(measureIndicators.travel());
    all.add(measureIndicators.overflow());
    all.addAll(measureIndicators.seats());
    all.addAll(new BoardIndicators(view).leading());
    return all;
  }

  /** What the plan makes worse and for whom, what it still fails, and its caveats. */
  public static List<Block> price(AuditView view, PlanAudit plan) {
    PlanPrice price = new PlanPrice(view, plan);
    return view.newBlocks().addAll(price.table()).addAll(price.usualText()).blocks();
  }

  /** What came with a computed plan that a reader must know, such as districts that it merges. */
  static List<Block> caveats(AuditView view, PlanAudit plan) {
    BlockListBuilder blocks = view.newBlocks();
    for (Message caveat : plan.computed().map(ComputedPlan::caveats).orElse(List.of())) {
      blocks.add(Block.note(view.words().say(caveat)));
    }
    return blocks.addAll(GroupCountsNotice.of(view, plan)).blocks();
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
          case INCOMPLETE, LEVELLED, VACUOUS, ADVISORY, UNMEASURED -> Optional.empty();
        };
  }
}
