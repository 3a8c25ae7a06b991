package org.plumbline.report.page.finding;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.criteria.envy.EnvyFinding.Pair;
import org.plumbline.criteria.envy.EnvyFinding.Trade;
import org.plumbline.model.Tolerance;
import org.plumbline.report.map.MapView;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.chart.SeriesColours.Series;
import org.plumbline.report.page.text.Assumptions;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.Setting;
import org.plumbline.report.page.yardstick.SeatYardsticks;
import org.plumbline.report.page.yardstick.Yardstick;

/** Describes which groups would do better in another's seats, or by a trade. */
final class EnvyPresenter extends Presenter<EnvyFinding> {
  /** From this dissimilarity up, half a group would have to move to be spread like the rest. */
  private static final double LIVING_APART = 0.5;

  EnvyPresenter(AuditView view) {
    super(view, "envy", EnvyFinding.class, NumberStyle.AMOUNT);
  }

  @Override
  String summary(EnvyFinding finding) {
    if (finding.pairs().isEmpty()) {
      return words.say("envy.finding.none") + " " + widestGap(finding);
    }
    Pair pair = Collections.max(finding.pairs(), Comparator.comparingDouble(Pair::gainPerPerson));
    double now = mean(finding, pair.from());
    Words.Pair scores = words.apart(NumberStyle.AMOUNT, now, now + pair.gainPerPerson());
    String other = words.amount(mean(finding, pair.to()));
    String today =
        other.equals(words.amount(now))
            ? words.say("envy.finding.alike", pair.from(), pair.to(), scores.first())
            : words.say("envy.finding.unlike", pair.from(), pair.to(), scores.first(), other);
    String key = pair.fromEmptySeats() ? "envy.finding.envies-empty" : "envy.finding.envies";
    return today + " " + words.say(key, pair.from(), pair.to(), scores.second());
  }

  private String widestGap(EnvyFinding finding) {
    Comparator<String> byMean = Comparator.comparingDouble(group -> mean(finding, group));
    String lowest = Collections.min(finding.means().keySet(), byMean);
    String highest = Collections.max(finding.means().keySet(), byMean);
    Words.Pair scores =
        words.apart(NumberStyle.AMOUNT, mean(finding, lowest), mean(finding, highest));
    if (scores.looksEqual()) {
      return words.say("envy.finding.level", scores.first());
    }
    boolean closes =
        EnvyGrid.trade(finding, lowest, highest)
            .filter(trade -> trade.meanFromAfter() >= trade.meanToAfter())
            .isPresent();
    return words.say("envy.finding.gap", lowest, scores.first(), highest, scores.second())
        + " "
        + words.say(closes ? "envy.finding.trade-closes" : "envy.finding.trade-falls-short");
  }

  @Override
  List<Block> detail(EnvyFinding finding) {
    BlockListBuilder blocks = view.newBlocks().text("envy.finding.explained");
    addCaveats(blocks, finding);
    blocks.beside(List.of(means(finding), EnvyGrid.of(view, finding)));
    List<Trade> trades = finding.trades().stream().filter(trade -> trade.gain() > 0).toList();
    if (trades.isEmpty()) {
      return blocks.text("envy.finding.no-trades").blocks();
    }
    return blocks
        .fold(words.say("envy.finding.trades"), new TradesTable(view, finding).blocks(trades))
        .blocks();
  }

  static boolean groupsAreApart(AuditView view) {
    return view.audited().measures().segregation().stream()
        .flatMap(segregation -> segregation.dissimilarity().values().stream())
        .anyMatch(dissimilarity -> dissimilarity >= LIVING_APART);
  }

  /** The ways in which this test can mislead, each only where it does. */
  private void addCaveats(BlockListBuilder blocks, EnvyFinding finding) {
    if (finding.pairs().isEmpty() && groupsAreApart(view)) {
      blocks.caution("envy.finding.segregated");
    }
    List<String> noWorseOff =
        finding.pairs().stream()
            .filter(
                pair -> mean(finding, pair.from()) >= mean(finding, pair.to()) - Tolerance.FIGURE)
            .map(pair -> words.say("envy.finding.than", pair.from(), pair.to()))
            .toList();
    if (!noWorseOff.isEmpty()) {
      blocks.caution("envy.finding.no-worse-off", words.list(noWorseOff));
    }
    List<String> shortfalls =
        finding.pairs().stream()
            .map(
                pair ->
                    words.say(
                        "envy.finding.seats-of",
                        words.count(pair.shortfallSeats()),
                        pair.from(),
                        pair.to()))
            .toList();
    if (!shortfalls.isEmpty()) {
      blocks.text("envy.finding.seats", words.list(shortfalls), finding.means().size());
    }
  }

  private Figure means(EnvyFinding finding) {
    RowChart chart =
        new RowChart(
            Axis.fromZero(
                words,
                NumberStyle.AMOUNT,
                finding.means().values().stream().mapToDouble(mean -> mean)));
    finding
        .means()
        .forEach(
            (group, mean) ->
                chart
                    .row(group, words.amount(mean))
                    .bar(Series.GROUP.look(view.study(), group), 0, mean));
    chart.rule(finding.overallMean());
    Figure.Key overall =
        new Figure.Key(
            "dash", words.say("chart.means.overall", words.amount(finding.overallMean())));
    return chart.figure(words.say("envy.finding.effects"), "", List.of(overall));
  }

  @Override
  List<Optional<String>> assumptions(EnvyFinding finding, Assumptions assumptions) {
    return List.of(assumptions.scoreMeaning(), assumptions.scoresStay());
  }

  @Override
  List<Indicator> effects(PlanAudit other) {
    return byName(
        NumberStyle.AMOUNT,
        Indicator.Aim.HIGHER,
        other,
        plan -> finding(plan).orElseThrow().means());
  }

  @Override
  List<Indicator> costs(PlanAudit plan) {
    return effects(plan).stream()
        .map(each -> each.named(words.say("envy.finding.stake", each.label())))
        .toList();
  }

  @Override
  List<Setting> settings(EnvyFinding finding) {
    return reach();
  }

  @Override
  public List<Yardstick> yardsticks() {
    return List.of(SeatYardsticks.ofEnvy(view));
  }

  @Override
  public MapView coloured(MapView map, Complaint complaint) {
    return map.colouredBy(Colouring.VALUE);
  }

  @Override
  List<Block> technicalNotes(EnvyFinding finding) {
    List<String> sides = finding.sides().values().stream().map(words::list).toList();
    BlockListBuilder blocks = view.newBlocks().text("envy.finding.figures", finding.t());
    if (sides.size() == 2) {
      String key = finding.oneRelaxed() ? "envy.finding.relaxed" : "envy.finding.not-relaxed";
      blocks.text(key, sides.get(0), sides.get(1));
    }
    return blocks.blocks();
  }

  static double mean(EnvyFinding finding, String group) {
    return Objects.requireNonNull(finding.means().get(group));
  }
}
