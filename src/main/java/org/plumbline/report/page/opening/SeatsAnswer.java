package org.plumbline.report.page.opening;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.measures.Partisan;
import org.plumbline.measures.ensemble.Ensemble;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.chart.SeriesColours;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Who wins under an electoral plan, and whether neutral maps agree. */
final class SeatsAnswer {
  /** A plan is unusual when at least this share of neutral maps lies to one side of it. */
  private static final double UNUSUAL = 0.95;

  private final AuditView view;
  private final Words words;
  private final Partisan result;
  private final String party;

  private SeatsAnswer(AuditView view, Partisan result) {
    this.view = view;
    this.result = result;
    words = view.words();
    party = view.study().units().votes().names().get(0);
  }

  /** Absent unless the study is of elections, and has votes. */
  static Optional<SeatsAnswer> of(AuditView view) {
    return view.audited()
        .measures()
        .partisan()
        .filter(unused -> view.study().kind() == StudyKind.ELECTIONS)
        .map(result -> new SeatsAnswer(view, result));
  }

  Draft draft() {
    String won =
        words.say(
            "opening.seats.won",
            Names.clipped(party),
            words.apart(NumberStyle.PERCENT, result.voteShare(), 0.5).first(),
            seats(view.audited()),
            view.audited().measures().districts());
    return Draft.of(
        Question.SEATS, "votes", Statement.essential(Statement.join(won, againstNeutral())));
  }

  private String againstNeutral() {
    Optional<Ensemble.Standing> standing = standing(view.audited());
    if (standing.isEmpty()) {
      boolean disagree = statistic().filter(seats -> !seats.chainsAgree()).isPresent();
      return words.say(disagree ? "opening.seats.unsettled" : "opening.seats.no-neutral");
    }
    double above = standing.get().shareAbove().orElse(0);
    double below = standing.get().shareBelow().orElse(0);
    String typical = words.exact(NumberStyle.AMOUNT, statistic().orElseThrow().spread().median());
    if (!isUnusual(standing.get())) {
      return words.say("opening.seats.usual", typical);
    }
    return words.say(
        above > below ? "opening.seats.few" : "opening.seats.many",
        words.percent(Math.max(above, below)),
        typical);
  }

  /** The side, if either, that gets unusually few seats; absent without neutral maps. */
  Optional<String> worseOff() {
    return standing(view.audited())
        .map(
            standing -> {
              if (!isUnusual(standing)) {
                return words.say("opening.seats.neither");
              }
              boolean first = standing.shareAbove().orElse(0) > standing.shareBelow().orElse(0);
              List<String> parties = view.study().units().votes().names();
              return first || parties.size() == 2
                  ? words.say("opening.seats.short", Names.clipped(parties.get(first ? 0 : 1)))
                  : words.say("opening.seats.others-short", Names.clipped(party));
            });
  }

  boolean isUsual() {
    return standing(view.audited()).filter(standing -> !isUnusual(standing)).isPresent();
  }

  Optional<Statement> underBaseline() {
    return view.baseline()
        .filter(plan -> plan.measures().partisan().isPresent())
        .map(plan -> Statement.essential(seatsUnder("opening.seats.baseline", plan)));
  }

  /** Another given plan that is not unusual, where the audited one is. */
  Optional<Statement> usualAlternative() {
    if (standing(view.audited()).filter(SeatsAnswer::isUnusual).isEmpty()) {
      return Optional.empty();
    }
    double typical = statistic().orElseThrow().spread().median();
    return view.plans(PlanKind.INPUT).stream()
        .filter(plan -> standing(plan).filter(each -> !isUnusual(each)).isPresent())
        .min(Comparator.comparingDouble(plan -> Math.abs(seats(plan) - typical)))
        .map(
            plan ->
                Statement.essential(
                    view.baseline().filter(first -> first.id().equals(plan.id())).isPresent()
                        ? words.say("opening.seats.baseline-usual", Names.plan(view, plan))
                        : seatsUnder("opening.seats.alternative", plan)));
  }

  String underRemedy(PlanAudit plan) {
    return plan.measures().partisan().isEmpty() ? "" : seatsUnder("opening.seats.remedy", plan);
  }

  private String seatsUnder(String key, PlanAudit plan) {
    return words.say(
        key,
        Names.clipped(party),
        seats(plan),
        Names.plan(view, plan),
        seats(plan) == seats(view.audited()) ? 0 : 1);
  }

  /**
   * The neutral maps' seats with the audited plan's and the baseline's; failing those, seats
   * against votes.
   */
  Figure picture() {
    return statistic()
        .filter(unused -> standing(view.audited()).isPresent())
        .map(this::histogram)
        .orElseGet(this::shares);
  }

  private Figure histogram(Ensemble.Statistic seats) {
    List<PlanAudit> plans =
        Stream.concat(Stream.of(view.audited()), view.baseline().stream())
            .filter(plan -> standing(plan).isPresent())
            .toList();
    DoubleStream extent =
        DoubleStream.concat(
            seats.histogram().stream()
                .flatMapToDouble(bin -> DoubleStream.of(bin.from(), bin.to())),
            plans.stream().mapToDouble(this::seats));
    // A column is centred on its number, so that of zero starts below it.
    RowChart chart =
        new RowChart(Axis.covering(words, NumberStyle.COUNT, extent).noLowerThan(-0.5));
    seats.histogram().forEach(bin -> chart.bin(bin.from(), bin.to(), bin.share()));
    for (PlanAudit plan : plans) {
      chart
          .row(view.title(plan), words.count(seats(plan)))
          .dot(view.isAudited(plan) ? "strong" : "accent", seats(plan));
    }
    return chart.figure(words.say("opening.picture.neutral-seats", party), "", List.of());
  }

  private Figure shares() {
    RowChart chart = new RowChart(Axis.shares(words));
    String look = SeriesColours.Series.PARTY.look(view.study(), party);
    double won = (double) seats(view.audited()) / view.audited().measures().districts();
    chart
        .row(words.say("opening.picture.votes"), words.percent(result.voteShare()))
        .bar(look, 0, result.voteShare());
    chart.row(words.say("opening.picture.seats"), words.percent(won)).bar(look, 0, won);
    return chart.figure(words.say("opening.picture.shares", party), "", List.of());
  }

  private int seats(PlanAudit plan) {
    return plan.measures().partisan().map(each -> each.seatsWon().getOrDefault(party, 0)).orElse(0);
  }

  private Optional<Ensemble.Statistic> statistic() {
    return view.audit().ensemble().stream()
        .flatMap(each -> each.statistics().stream())
        .filter(each -> each.name().equals("seats"))
        .findFirst();
  }

  private Optional<Ensemble.Standing> standing(PlanAudit plan) {
    return statistic()
        .filter(Ensemble.Statistic::chainsAgree)
        .map(seats -> seats.standings().get(plan.id()));
  }

  private static boolean isUnusual(Ensemble.Standing standing) {
    return Math.max(standing.shareAbove().orElse(0), standing.shareBelow().orElse(0)) >= UNUSUAL;
  }
}
