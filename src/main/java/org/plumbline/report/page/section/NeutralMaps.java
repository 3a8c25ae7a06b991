package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.measures.ensemble.Ensemble;
import org.plumbline.measures.ensemble.Ensemble.Standing;
import org.plumbline.measures.ensemble.Ensemble.Statistic;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Describes where the given plans fall among neutral maps. */
final class NeutralMaps {
  private static final String SEATS = "seats";

  /** A plan is called unusual when at least this share of neutral maps lies to one side of it. */
  private static final double UNUSUAL = 0.95;

  private final AuditView view;
  private final Words words;
  private final Ensemble ensemble;
  private final EnsembleCharts charts;

  NeutralMaps(AuditView view, Ensemble ensemble) {
    this.view = view;
    this.ensemble = ensemble;
    words = view.words();
    charts = new EnsembleCharts(view, ensemble);
  }

  /** How usual the audited plan's seats are; absent when the chains disagree about seats. */
  Optional<String> summary() {
    return seats()
        .filter(Statistic::chainsAgree)
        .flatMap(
            seats ->
                standing(seats, view.audited())
                    .map(
                        standing ->
                            comparison(standing)
                                + " "
                                + words.say(
                                    "votes.typical", words.count(seats.spread().median()))));
  }

  List<Block> blocks() {
    BlockListBuilder text =
        view.newBlocks()
            .text(
                "votes.neutral-explained",
                ensemble.plans(),
                words.show(NumberStyle.FINE_PERCENT, ensemble.sizeTolerance()));
    seats().ifPresent(seats -> text.bullets(verdicts(seats)));
    if (!ensemble.notes().isEmpty()) {
      text.add(
          Block.caution(
              ensemble.notes().stream().map(words::say).collect(Collectors.joining(" "))));
    }
    BlockListBuilder blocks =
        view.newBlocks()
            .heading("votes.against-neutral")
            .columns(text.blocks(), seats().map(charts::histogram).stream().toList());
    charts.boxPlot().ifPresent(blocks::add);
    List<Figure> others =
        ensemble.statistics().stream()
            .filter(statistic -> !statistic.name().equals(SEATS))
            .map(charts::histogram)
            .toList();
    blocks
        .fold(words.say("votes.other-statistics"), view.newBlocks().beside(others).blocks())
        .note("votes.neutral-limits", words.percent(UNUSUAL));
    if (ensemble.sharesAgree() && ensemble.statistics().stream().allMatch(Statistic::chainsAgree)) {
      blocks.note("votes.chains-agree", ensemble.chains(), ensemble.distinctPlans());
    }
    return blocks.blocks();
  }

  private List<String> verdicts(Statistic seats) {
    if (!seats.chainsAgree() || view.plans(PlanKind.INPUT).size() < 2) {
      return List.of();
    }
    String party = view.study().units().votes().names().get(0);
    Map<Standing, List<String>> plansByStanding = new LinkedHashMap<>();
    for (PlanAudit plan : view.plans(PlanKind.INPUT)) {
      standing(seats, plan)
          .map(standing -> plansByStanding.computeIfAbsent(standing, unused -> new ArrayList<>()))
          .ifPresent(names -> names.add(view.quoted(plan)));
    }
    List<String> verdicts = new ArrayList<>();
    plansByStanding.forEach(
        (standing, names) ->
            verdicts.add(
                words.say("votes.gives", words.list(names), party, standing.value())
                    + " "
                    + comparison(standing)));
    return verdicts;
  }

  private String comparison(Standing standing) {
    double above = standing.shareAbove().orElseThrow();
    double below = standing.shareBelow().orElseThrow();
    if (above >= UNUSUAL) {
      return words.say("votes.unusually-few", words.percent(above));
    }
    if (below >= UNUSUAL) {
      return words.say("votes.unusually-many", words.percent(below));
    }
    return words.say(
        "votes.usual",
        words.percent(above),
        words.percent(below),
        words.percent(1 - above - below));
  }

  private Optional<Statistic> seats() {
    return ensemble.statistics().stream().filter(each -> each.name().equals(SEATS)).findFirst();
  }

  private static Optional<Standing> standing(Statistic statistic, PlanAudit plan) {
    return Optional.ofNullable(statistic.standings().get(plan.id()));
  }
}
