package org.plumbline.report.page.finding;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.report.map.MapView;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.chart.SeriesColours.Series;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.Setting;
import org.plumbline.report.page.yardstick.SeatYardsticks;
import org.plumbline.report.page.yardstick.Yardstick;

/** Describes where each group stands between its worst and its best. */
final class ProportionalityPresenter extends Presenter<ProportionalityFinding> {
  private static final Comparator<Map.Entry<String, Standing>> BY_POSITION =
      Comparator.comparingDouble(group -> group.getValue().position());

  ProportionalityPresenter(AuditView view) {
    super(view, "proportionality", ProportionalityFinding.class, NumberStyle.FINE_PERCENT);
  }

  @Override
  boolean isVacuous(ProportionalityFinding finding) {
    return finding.vacuous();
  }

  @Override
  String summary(ProportionalityFinding finding) {
    List<Map.Entry<String, Standing>> shortOfShare =
        groups(finding).stream()
            .filter(group -> group.getValue().fallsShort())
            .sorted(Comparator.comparingDouble(g -> g.getValue().mean() / g.getValue().bestMean()))
            .toList();
    if (shortOfShare.isEmpty()) {
      return words.say(
              finding.vacuous() ? "proportionality.finding.vacuous" : "proportionality.finding.met")
          + " "
          + positions(finding);
    }
    Standing furthest = shortOfShare.get(0).getValue();
    Words.Pair scores = words.apart(NumberStyle.AMOUNT, furthest.mean(), share(finding, furthest));
    String sentence =
        words.say(
            "proportionality.finding.short",
            shortOfShare.get(0).getKey(),
            scores.first(),
            scores.second(),
            words.amount(furthest.bestMean()));
    List<String> others = shortOfShare.stream().skip(1).map(Map.Entry::getKey).toList();
    return others.isEmpty()
        ? sentence
        : sentence + " " + words.say("proportionality.finding.also-short", words.list(others));
  }

  /** The least average score that passes. */
  private static double share(ProportionalityFinding finding, Standing group) {
    return group.bestMean() / finding.groups().size();
  }

  private String positions(ProportionalityFinding finding) {
    if (finding.groups().values().stream().allMatch(this::hasNoChoice)) {
      return words.say("proportionality.finding.no-choice");
    }
    Map.Entry<String, Standing> lowest = Collections.min(groups(finding), BY_POSITION);
    Map.Entry<String, Standing> highest = Collections.max(groups(finding), BY_POSITION);
    String low = words.percent(lowest.getValue().position());
    String high = words.percent(highest.getValue().position());
    return low.equals(high)
        ? words.say("proportionality.finding.level", low)
        : words.say("proportionality.finding.range", lowest.getKey(), low, highest.getKey(), high);
  }

  private boolean hasNoChoice(Standing group) {
    return words.apart(NumberStyle.AMOUNT, group.worstMean(), group.bestMean()).looksEqual();
  }

  @Override
  List<Block> detail(ProportionalityFinding finding) {
    BlockListBuilder blocks = view.newBlocks().text("proportionality.finding.explained");
    if (finding.vacuous()) {
      blocks.caution("proportionality.finding.why-vacuous", finding.groups().size());
    } else {
      blocks.text("proportionality.finding.share", finding.groups().size());
    }
    blocks.links(
        view.mapLink(words.say("report.value-map"), view.auditedMap().colouredBy(Colouring.VALUE)));
    return view.newBlocks().columns(blocks.blocks(), List.of(chart(finding))).blocks();
  }

  private Figure chart(ProportionalityFinding finding) {
    RowChart chart =
        new RowChart(
            Axis.covering(
                words,
                NumberStyle.AMOUNT,
                finding.groups().values().stream()
                    .flatMapToDouble(each -> DoubleStream.of(each.worstMean(), each.bestMean()))));
    finding
        .groups()
        .forEach(
            (name, group) -> {
              String look = Series.GROUP.look(view.study(), name);
              String figures =
                  words.say(
                      "chart.position.row",
                      words.amount(group.mean()),
                      words.percent(group.position()));
              RowChart.Row row =
                  chart.row(name, figures).bar("pale " + look, group.worstMean(), group.bestMean());
              if (canFallShort(finding, group)) {
                row.dot("hollow", share(finding, group));
              }
              row.dot(look, group.mean());
            });
    List<Figure.Key> legend =
        finding.vacuous()
            ? List.of()
            : List.of(new Figure.Key("disc hollow", words.say("chart.position.share")));
    return chart.figure(
        words.say("chart.position.title"), words.say("chart.position.guide"), legend);
  }

  private static boolean canFallShort(ProportionalityFinding finding, Standing group) {
    return group.worstMean() < share(finding, group);
  }

  @Override
  List<Indicator> effects(PlanAudit other) {
    return byName(
        NumberStyle.FINE_PERCENT,
        Indicator.Aim.HIGHER,
        other,
        plan -> pick(finding(plan).orElseThrow().groups(), Standing::position));
  }

  @Override
  List<Setting> settings(ProportionalityFinding finding) {
    return reach();
  }

  @Override
  public List<Yardstick> yardsticks() {
    return SeatYardsticks.ofProportionality(view);
  }

  @Override
  public MapView coloured(MapView map, Complaint complaint) {
    return map.colouredBy(Colouring.VALUE);
  }

  @Override
  List<Block> technicalNotes(ProportionalityFinding finding) {
    Table table =
        Table.of(words.say("proportionality.finding.table"), groups(finding))
            .text(words.say("report.column.group"), Map.Entry::getKey)
            .number(
                words.say("report.column.people"),
                words,
                NumberStyle.COUNT,
                g -> g.getValue().people())
            .number(
                words.say("proportionality.finding.worst"),
                words,
                NumberStyle.AMOUNT,
                group -> group.getValue().worstMean())
            .number(
                words.say("report.column.audited"),
                words,
                NumberStyle.AMOUNT,
                g -> g.getValue().mean())
            .number(
                words.say("proportionality.finding.best"),
                words,
                NumberStyle.AMOUNT,
                group -> group.getValue().bestMean())
            .build();
    return view.newBlocks()
        .text("proportionality.finding.figures", finding.t())
        .add(table)
        .blocks();
  }

  private static List<Map.Entry<String, Standing>> groups(ProportionalityFinding finding) {
    return List.copyOf(finding.groups().entrySet());
  }
}
