package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.audit.neutral.NeutralPlans;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.measures.Measures;
import org.plumbline.report.map.MapView;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.board.BoardIndicators;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.text.Assumptions;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/** Sets the plans side by side. */
public final class PlansSideBySide {

  private final AuditView view;
  private final Words words;
  private final List<Indicator> columns;

  /** Each criterion's margin, by its column's label. */
  private final Map<String, Double> margins = new HashMap<>();

  private PlansSideBySide(AuditView view) {
    this.view = view;
    words = view.words();
    MeasureIndicators measureIndicators = new MeasureIndicators(view);
    List<Indicator> headlines = PlanFigures.headlines(view);
    columns = new ArrayList<>(PlanFigures.all(view));
    // In an election study local fairness comes first, and the sides' claims go next to it.
    columns.addAll(Math.min(1, headlines.size()), measureIndicators.claims());
    if (headlines.isEmpty()) {
      columns.add(measureIndicators.compactness());
    }
    columns.add(measureIndicators.moved());
    columns.add(measureIndicators.movedFromBaseline());
    for (Presenter<?> presenter : Presenters.measured(view)) {
      Optional.ofNullable(view.audit().appraisals().get(presenter.id()))
          .ifPresent(appraisal -> margins.put(presenter.indicator().label(), appraisal.margin()));
    }
  }

  public static Section of(AuditView view) {
    return new Section("plans", new PlansSideBySide(view).blocks());
  }

  private List<Block> blocks() {
    BlockListBuilder blocks = view.newBlocks();
    List<PlanAudit> choices = view.plans(PlanKind.INPUT, PlanKind.ADOPTABLE);
    if (choices.size() > 1) {
      addChoices(blocks, choices);
    }
    if (view.audit().plans().size() > 1) {
      blocks.fold(words.say("plan.glossary"), view.newBlocks().bullets(glossary()).blocks());
    }
    view.audit()
        .plan(PlanAttempt.OVERALL)
        .ifPresent(p -> blocks.add(new AdoptablePanel(view, p).overall()));
    blocks.addAll(new BoardPanels(view).blocks());
    new NeutralPlansComparison(view).addTo(blocks);
    List<PlanAudit> yardsticks =
        view.plans(PlanKind.YARDSTICK).stream()
            .filter(plan -> !NeutralPlans.IDS.contains(plan.id()))
            .toList();
    if (!yardsticks.isEmpty()) {
      addYardsticks(blocks, yardsticks);
    }
    return blocks.blocks();
  }

  private void addChoices(BlockListBuilder blocks, List<PlanAudit> choices) {
    new BestGivenPlans(view).addTo(blocks);
    blocks.text("plan.compare").add(table("plan.table", choices));
    if (new MeasureIndicators(view)
        .claims().stream().anyMatch(c -> c.of(view.audited()).isPresent())) {
      blocks.note("plan.claims");
    }
    if (choices.stream().anyMatch(view::isPartlyDrawn)) {
      blocks.note("plan.drawn").addAll(DisplacedNote.all(view));
    }
    if (choices.stream().anyMatch(plan -> !plan.isComparableWith(view.audited()))) {
      blocks.caution("plan.not-comparable");
    }
    if (!view.plans(PlanKind.ADOPTABLE).isEmpty()) {
      double most = view.study().settings().alternatives().maxMoved();
      Assumptions assumed = new Assumptions(view.study(), words);
      String limits = words.say("plan.limits", words.exact(NumberStyle.PERCENT, most));
      blocks.add(
          Block.note(
              Stream.of(Optional.of(limits), assumed.scoresStay(), assumed.funding())
                  .flatMap(Optional::stream)
                  .collect(Collectors.joining(" "))));
    }
    if (view.plans(PlanKind.INPUT).size() > 2) {
      MapView disputed = view.auditedMap().colouredBy(Colouring.DISPUTED);
      blocks.links(view.mapLink(words.say("plan.disputed"), disputed));
    }
  }

  private void addYardsticks(BlockListBuilder blocks, List<PlanAudit> yardsticks) {
    BlockListBuilder folded =
        view.newBlocks()
            .text("plan.yardsticks-explained")
            .add(table("plan.yardstick-table", yardsticks));
    if (yardsticks.stream().anyMatch(PlansSideBySide::oversteps)) {
      folded.note("plan.oversteps");
    }
    blocks.fold(words.say("plan.yardsticks"), folded.blocks());
  }

  private Table table(String captionKey, List<PlanAudit> plans) {
    Table.Builder<PlanAudit> table =
        Table.of(words.say(captionKey), plans).cells(words.say("plan.column"), this::name);
    for (Indicator column : columns) {
      table.add(
          column.column(words),
          plan ->
              column.cell(
                  words,
                  plan,
                  isWithinMargin(column, plan) || comparesOtherSchools(column, plan)
                      ? plan
                      : view.audited()));
    }
    return table.build(plans.size() >= BestGivenPlans.MANY ? Table.Use.SORT : Table.Use.READ);
  }

  /** A criterion's figure that counts as the same as the audited plan's gets no tick or cross. */
  private boolean isWithinMargin(Indicator column, PlanAudit plan) {
    double difference = column.of(plan).orElse(0) - column.of(view.audited()).orElse(0);
    return Math.abs(difference) <= margins.getOrDefault(column.label(), 0.0);
  }

  /** Closing the best school narrows the gaps between scores, and is no gain. */
  private boolean comparesOtherSchools(Indicator column, PlanAudit plan) {
    return !view.study().hasFunding()
        && Presenters.measured(view).stream()
            .anyMatch(
                each ->
                    view.audited().findings().get(each.id()) instanceof SpatialFinding
                        && each.indicator().label().equals(column.label()))
        && !districts(plan).equals(districts(view.audited()));
  }

  private static Set<String> districts(PlanAudit plan) {
    return plan.measures().byDistrict().stream()
        .map(DistrictMeasures::id)
        .collect(Collectors.toSet());
  }

  private Cell name(PlanAudit plan) {
    if (view.isAudited(plan)) {
      return Cell.of(view.markedTitle(plan)).toned("audited", "");
    }
    return switch (plan.kind()) {
      case INPUT ->
          view.onMap(view.title(plan), MapView.of(plan.id()).comparedWith(view.audited().id()));
      case ADOPTABLE -> Cell.link(words.say("plan.computed", plan.title()), "#plan-" + plan.id());
      case YARDSTICK -> Cell.link(view.title(plan), "#plan-" + plan.id());
    };
  }

  private List<String> glossary() {
    List<String> meanings = new ArrayList<>();
    Presenters.measured(view).forEach(presenter -> meanings.add(presenter.wording("meaning")));
    Measures measures = view.audited().measures();
    if (measures.overflow().isPresent()) {
      meanings.add(words.say("plan.overflow-meaning"));
    }
    meanings.addAll(new BoardIndicators(view).meanings());
    if (measures.polsbyPopper().isPresent()) {
      meanings.add(words.say("plan.compactness-meaning"));
    }
    meanings.add(words.say("plan.moved-meaning"));
    meanings.add(words.say("plan.own-terms"));
    return meanings;
  }

  private static boolean oversteps(PlanAudit plan) {
    return plan.finding(ProportionalityFinding.class)
        .filter(finding -> finding.aboveSeats() >= 1 || finding.beyondReach() >= 1)
        .isPresent();
  }
}
