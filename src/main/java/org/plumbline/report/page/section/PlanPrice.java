package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.board.BoardIndicators;
import org.plumbline.report.page.change.BurdenWording;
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

/** What an adoptable plan costs: in figures, to the people whom it moves, and in tests failed. */
public final class PlanPrice {
  private final AuditView view;
  private final Words words;
  private final PlanAudit plan;
  private final MeasureIndicators measures;

  public PlanPrice(AuditView view, PlanAudit plan) {
    this.view = view;
    this.plan = plan;
    words = view.words();
    measures = new MeasureIndicators(view);
  }

  /** Every figure that is worse than the audited plan's; empty if none is. */
  List<Block> table() {
    return table(presenter -> true);
  }

  /**
   * The same without the lowest group's figures, since which group that is may change. Each group
   * that loses is still listed by name.
   */
  public List<Block> tableByGroup() {
    return table(presenter -> !List.of("proportionality", "envy").contains(presenter.id()));
  }

  private List<Block> table(Predicate<Presenter<?>> withHeadline) {
    List<Indicator> costs = new ArrayList<>();
    Presenters.measured(view).stream()
        .filter(withHeadline)
        .forEach(presenter -> costs.add(headline(presenter)));
    costs.addAll(
        List.of(
            measures.travel(),
            measures.overflow(),
            measures.sizeDeviation(),
            measures.compactness(),
            measures.cutEdges()));
    costs.addAll(new BoardIndicators(view).costs());
    Presenters.measured(view).forEach(presenter -> costs.addAll(presenter.costsOf(plan)));
    List<Indicator> worse = PlanFigures.moving(view, costs, plan, Indicator.Trend.WORSE);
    return ChangeTable.table(view, words.say("plan.price"), words.say("plan.figure"), worse, plan);
  }

  /** All that the table does not say, for a page that stands alone. */
  public List<Block> text() {
    return view.newBlocks()
        .addAll(BurdenWording.of(view, plan).map(BurdenWording::price).orElse(List.of()))
        .addAll(usualText())
        .blocks();
  }

  /** The part of that which every plan has. */
  List<Block> usualText() {
    List<String> others = new ArrayList<>(CrowdingPrice.sentences(view, plan));
    seats().ifPresent(others::add);
    worstShape().ifPresent(others::add);
    others.addAll(failures());
    BlockListBuilder blocks = view.newBlocks();

    MoversPrice.inFull(view, plan).stream().map(Block::text).forEach(blocks::add);
    if (!others.isEmpty()) {
      blocks.add(Block.text(String.join(" ", others)));
    }
    return blocks.addAll(PlanFigures.caveats(view, plan)).blocks();
  }

  /** An advisory figure counts for nothing in a verdict, but a reader is told when it worsens. */
  private Indicator headline(Presenter<?> presenter) {
    Indicator figure = presenter.indicator();
    if (presenter.advisory().isEmpty()) {
      return figure;
    }
    Finding finding = Objects.requireNonNull(view.audited().findings().get(presenter.id()));
    boolean lower = finding.headline().map(Headline::lowerIsBetter).orElse(true);
    return new Indicator(
        words.say("plan.advisory-figure", figure.label()),
        figure.style(),
        lower ? Indicator.Aim.LOWER : Indicator.Aim.HIGHER,
        figure.value());
  }

  private Optional<String> seats() {
    List<String> changes =
        PlanFigures.moving(view, measures.seats(), plan, Indicator.Trend.CHANGED).stream()
            .flatMap(each -> each.change(words, view.audited(), plan).stream())
            .map(
                seats ->
                    words.say("plan.seats-change", seats.label(), seats.before(), seats.after()))
            .toList();
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(words.say("plan.seats", words.list(changes)));
  }

  private Optional<String> worstShape() {
    Optional<DistrictMeasures> own = leastCompact(plan);
    Optional<DistrictMeasures> audited = leastCompact(view.audited());
    if (own.isEmpty() || audited.isEmpty()) {
      return Optional.empty();
    }
    String score = compactness(own.get());
    String before = compactness(audited.get());
    return Optional.of(
        words.say(
            score.equals(before) ? "plan.worst-shape.same" : "plan.worst-shape.changed",
            view.districtName(own.get().id()),
            score,
            before));
  }

  private String compactness(DistrictMeasures district) {
    return words.show(NumberStyle.INDEX, district.polsbyPopper().orElseThrow());
  }

  private static Optional<DistrictMeasures> leastCompact(PlanAudit plan) {
    return plan.measures().byDistrict().stream()
        .filter(district -> district.polsbyPopper().isPresent())
        .min(Comparator.comparingDouble(district -> district.polsbyPopper().orElseThrow()));
  }

  /** A test that cannot be run on the plan must not look like one that it passes. */
  private Optional<String> failureKey(Presenter<?> presenter) {
    boolean already = presenter.status(view.audited()) == Status.FAILED;
    return switch (presenter.status(plan)) {
      case FAILED -> Optional.of(already ? "plan.fails" : "plan.fails-newly");
      case UNMEASURED -> Optional.of("plan.untested").filter(key -> presenter.advisory().isEmpty());
      default -> Optional.empty();
    };
  }

  /** A sentence each for the tests that it still fails, newly fails, and cannot take. */
  private List<String> failures() {
    Map<String, List<String>> namesByKey = new TreeMap<>();
    for (Presenter<?> presenter : Presenters.measured(view)) {
      failureKey(presenter)
          .ifPresent(
              key ->
                  namesByKey
                      .computeIfAbsent(key, unused -> new ArrayList<>())
                      .add(words.inSentence(presenter.wording("name"))));
    }
    return namesByKey.entrySet().stream()
        .map(each -> words.say(each.getKey(), words.list(each.getValue())))
        .toList();
  }
}
