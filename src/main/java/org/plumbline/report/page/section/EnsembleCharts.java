package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.measures.ensemble.Ensemble;
import org.plumbline.measures.ensemble.Ensemble.Spread;
import org.plumbline.measures.ensemble.Ensemble.Standing;
import org.plumbline.measures.ensemble.Ensemble.Statistic;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.Plot;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Draws the given plans against the neutral maps. */
final class EnsembleCharts {
  /** The box plot has colours, and room, for this many plans besides the audited one. */
  private static final int MOST_OTHER_PLANS = 3;

  private static final double BOX_HALF_WIDTH = 0.42;
  private static final int MOST_LARGE_DOTS = 60;

  private final AuditView view;
  private final Words words;
  private final Ensemble ensemble;

  EnsembleCharts(AuditView view, Ensemble ensemble) {
    this.view = view;
    this.ensemble = ensemble;
    words = view.words();
  }

  Figure histogram(Statistic statistic) {
    DoubleStream extent =
        DoubleStream.concat(
            statistic.histogram().stream().flatMapToDouble(b -> DoubleStream.of(b.from(), b.to())),
            statistic.standings().values().stream().mapToDouble(Standing::value));
    Axis axis = Axis.covering(words, style(statistic), extent);
    // A column of whole numbers is centred on its number, so that of zero starts below it.
    RowChart chart =
        new RowChart(style(statistic) == NumberStyle.COUNT ? axis.noLowerThan(-0.5) : axis);
    statistic.histogram().forEach(bin -> chart.bin(bin.from(), bin.to(), bin.share()));
    for (PlanAudit plan : view.plans(PlanKind.INPUT)) {
      Standing standing = statistic.standings().get(plan.id());
      if (standing != null) {
        chart
            .row(view.markedTitle(plan), describe(statistic, standing))
            .whisker("pale plain", statistic.spread().p1(), statistic.spread().p99())
            .dot(view.isAudited(plan) ? "strong" : "accent", standing.value());
      }
    }
    String party = view.study().units().votes().names().stream().findFirst().orElse("");
    String name = statistic.name().replace('_', '-');
    String guide =
        words.say(statistic.chainsAgree() ? "chart.neutral.guide" : "chart.neutral.unsettled");
    return chart.figure(
        words.say("chart.neutral.title." + name, party),
        name.equals("unhappy-share") ? guide + " " + words.say("chart.neutral.unhappy") : guide,
        List.of(new Figure.Key("stripe pale plain", words.say("chart.boxes.most"))));
  }

  private String describe(Statistic statistic, Standing standing) {
    String value = words.show(style(statistic), standing.value());
    if (standing.shareAbove().isEmpty() || standing.shareBelow().isEmpty()) {
      return value;
    }
    double above = standing.shareAbove().getAsDouble();
    double below = standing.shareBelow().getAsDouble();
    return above >= below
        ? words.say("chart.neutral.higher", value, words.percent(above))
        : words.say("chart.neutral.lower", value, words.percent(below));
  }

  private static NumberStyle style(Statistic statistic) {
    return List.of("seats", "cut_edges").contains(statistic.name())
        ? NumberStyle.COUNT
        : NumberStyle.FINE_PERCENT;
  }

  /** Absent when the neutral maps have no vote shares. */
  Optional<Figure> boxPlot() {
    List<Spread> spreads = ensemble.sortedShares();
    if (spreads.isEmpty()) {
      return Optional.empty();
    }
    String party = view.study().units().votes().names().get(0);
    DoubleStream extent =
        DoubleStream.concat(
            spreads.stream().flatMapToDouble(each -> DoubleStream.of(each.p1(), each.p99(), 0.5)),
            ensemble.planShares().values().stream().flatMap(List::stream).mapToDouble(s -> s));
    Plot plot =
        new Plot(
            Axis.ranks(words, spreads.size()),
            words.say("chart.boxes.across", party),
            Axis.covering(words, NumberStyle.PERCENT, extent),
            words.say("chart.boxes.up", party));
    for (int rank = 1; rank <= spreads.size(); rank++) {
      Spread spread = spreads.get(rank - 1);
      box(plot, "faint plain", rank, spread.p1(), spread.p99());
      box(plot, "pale plain", rank, spread.p25(), spread.p75());
    }
    plot.rule(0.5);
    List<Figure.Key> legend = drawPlans(plot);
    String guide =
        words.say(ensemble.sharesAgree() ? "chart.boxes.guide" : "chart.boxes.unsettled");
    return Optional.of(plot.figure(guide, legend, boxTable(spreads)));
  }

  private Table boxTable(List<Spread> spreads) {
    Table.Builder<Integer> table =
        Table.of(
                words.say("chart.boxes.title"), IntStream.range(0, spreads.size()).boxed().toList())
            .text(words.say("chart.boxes.rank"), rank -> words.count(rank + 1))
            .text(
                words.say("chart.boxes.middle"),
                rank -> range(spreads.get(rank).p25(), spreads.get(rank).p75()))
            .text(
                words.say("chart.boxes.most"),
                rank -> range(spreads.get(rank).p1(), spreads.get(rank).p99()));
    for (PlanAudit plan : drawnPlans()) {
      List<Double> shares = ensemble.planShares().getOrDefault(plan.id(), List.of());
      table.optional(
          view.markedTitle(plan),
          words,
          NumberStyle.FINE_PERCENT,
          rank -> shares.stream().skip(rank).mapToDouble(share -> share).findFirst());
    }
    return table.build();
  }

  private String range(double low, double high) {
    return words.say(
        "chart.values.range",
        words.show(NumberStyle.FINE_PERCENT, low),
        words.show(NumberStyle.FINE_PERCENT, high));
  }

  private List<PlanAudit> drawnPlans() {
    return Stream.concat(Stream.of(view.audited()), view.plans(PlanKind.INPUT).stream())
        .filter(plan -> ensemble.planShares().containsKey(plan.id()))
        .distinct()
        .limit(1 + MOST_OTHER_PLANS)
        .toList();
  }

  private static void box(Plot plot, String look, int rank, double low, double high) {
    plot.box(
        look, new Plot.At(rank - BOX_HALF_WIDTH, low), new Plot.At(rank + BOX_HALF_WIDTH, high));
  }

  /**
   * Each plan keeps its own place across a box, so that colour is not all that tells them apart.
   */
  private List<Figure.Key> drawPlans(Plot plot) {
    List<PlanAudit> plans = drawnPlans();
    List<Figure.Key> legend = new ArrayList<>();
    for (int place = 0; place < plans.size(); place++) {
      PlanAudit plan = plans.get(place);
      List<Double> shares = ensemble.planShares().getOrDefault(plan.id(), List.of());
      String look = "plan-" + place;
      double offset = BOX_HALF_WIDTH * ((2.0 * place + 1) / plans.size() - 1);
      double radius = shares.size() * plans.size() <= MOST_LARGE_DOTS ? 4 : 2.5;
      for (int rank = 0; rank < shares.size(); rank++) {
        plot.dot("speck " + look, new Plot.At(rank + 1 + offset, shares.get(rank)), radius);
      }
      legend.add(new Figure.Key("disc " + look, view.markedTitle(plan)));
    }
    return legend;
  }
}
