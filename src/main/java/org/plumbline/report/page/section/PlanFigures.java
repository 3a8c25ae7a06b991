package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.model.Message;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.change.MoversPrice;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.finding.Status;
import org.plumbline.report.page.text.NumberStyle;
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

  /** What the plan makes worse and for whom, what it still fails, and its caveats. */
  public static List<Block> price(AuditView view, PlanAudit plan) {
    MeasureIndicators measureIndicators = new MeasureIndicators(view);
    List<Indicator> costs = new ArrayList<>(all(view));
    costs.add(measureIndicators.sizeDeviation());
    costs.add(measureIndicators.compactness());
    costs.add(measureIndicators.cutEdges());
    Presenters.measured(view).forEach(presenter -> costs.addAll(presenter.costsOf(plan)));
    List<Indicator> worse = moving(view, costs, plan, Indicator.Trend.WORSE);
    BlockListBuilder blocks = view.newBlocks();

    blocks.addAll(
        ChangeTable.table(view, view.say("plan.price"), view.say("plan.figure"), worse, plan));
    blocks.add(Block.text(MoversPrice.inFull(view, plan)));
    List<String> rest = new ArrayList<>();
    List<String> seats =
        moving(view, measureIndicators.seats(), plan, Indicator.Trend.CHANGED).stream()
            .flatMap(each -> each.change(view.words(), view.audited(), plan).stream())
            .map(c -> view.say("plan.seats-change", c.label(), c.before(), c.after()))
            .toList();
    if (!seats.isEmpty()) {
      rest.add(view.say("plan.seats", view.words().list(seats)));
    }
    worstShape(view, plan).ifPresent(rest::add);
    rest.addAll(failures(view, plan));
    if (!rest.isEmpty()) {
      blocks.add(Block.text(String.join(" ", rest)));
    }
    return blocks.addAll(caveats(view, plan)).blocks();
  }

  private static Optional<String> worstShape(AuditView view, PlanAudit plan) {
    Optional<DistrictMeasures> own = leastCompact(plan);
    Optional<DistrictMeasures> audited = leastCompact(view.audited());
    if (own.isEmpty() || audited.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        view.say(
            "plan.worst-shape",
            view.districtName(own.get().id()),
            view.words().show(NumberStyle.INDEX, own.get().polsbyPopper().orElseThrow()),
            view.words().show(NumberStyle.INDEX, audited.get().polsbyPopper().orElseThrow())));
  }

  private static Optional<DistrictMeasures> leastCompact(PlanAudit plan) {
    return plan.measures().byDistrict().stream()
        .filter(district -> district.polsbyPopper().isPresent())
        .min(Comparator.comparingDouble(district -> district.polsbyPopper().orElseThrow()));
  }

  /** A sentence for the tests that both plans fail, and one for those that only this one does. */
  private static List<String> failures(AuditView view, PlanAudit plan) {
    Map<String, List<String>> namesByKey = new TreeMap<>();
    for (Presenter<?> presenter : Presenters.measured(view)) {
      if (presenter.status(plan) == Status.FAILED) {
        boolean already = presenter.status(view.audited()) == Status.FAILED;
        namesByKey
            .computeIfAbsent(already ? "plan.fails" : "plan.fails-newly", key -> new ArrayList<>())
            .add(view.words().inSentence(presenter.wording("name")));
      }
    }
    return namesByKey.entrySet().stream()
        .map(each -> view.say(each.getKey(), view.words().list(each.getValue())))
        .toList();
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
          case VACUOUS, ADVISORY, UNMEASURED -> Optional.empty();
        };
  }
}
