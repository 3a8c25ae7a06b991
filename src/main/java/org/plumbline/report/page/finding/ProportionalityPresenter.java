package org.plumbline.report.page.finding;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.report.map.Colouring;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Passage;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.Looks.Series;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.Style;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Tells where each group stands between its worst and its best. */
final class ProportionalityPresenter extends Presenter<ProportionalityFinding> {
  private static final Comparator<Map.Entry<String, Standing>> BY_POSITION =
      Comparator.comparingDouble(group -> group.getValue().position());

  ProportionalityPresenter(AuditView view) {
    super(view, "proportionality", ProportionalityFinding.class, Style.FINE_PERCENT);
  }

  @Override
  boolean isVacuous(ProportionalityFinding finding) {
    return finding.vacuous();
  }

  @Override
  String summary(ProportionalityFinding finding) {
    return verdict(finding) + " " + positions(finding);
  }

  private String verdict(ProportionalityFinding finding) {
    if (finding.verdict() != Verdict.VIOLATED) {
      return words.say(
          finding.vacuous() ? "finding.proportionality.vacuous" : "finding.proportionality.met");
    }
    List<String> shortOfShare =
        groups(finding).stream()
            .filter(group -> group.getValue().fallsShort())
            .map(Map.Entry::getKey)
            .toList();
    return words.say("finding.proportionality.short", words.list(shortOfShare));
  }

  private String positions(ProportionalityFinding finding) {
    if (finding.groups().values().stream().allMatch(this::hasNoChoice)) {
      return words.say("finding.proportionality.no-choice");
    }
    Map.Entry<String, Standing> lowest = Collections.min(groups(finding), BY_POSITION);
    Map.Entry<String, Standing> highest = Collections.max(groups(finding), BY_POSITION);
    String low = words.percent(lowest.getValue().position());
    String high = words.percent(highest.getValue().position());
    return low.equals(high)
        ? words.say("finding.proportionality.level", low)
        : words.say("finding.proportionality.range", lowest.getKey(), low, highest.getKey(), high);
  }

  private boolean hasNoChoice(Standing group) {
    return words.apart(Style.AMOUNT, group.worstMean(), group.bestMean()).looksEqual();
  }

  @Override
  List<Block> detail(ProportionalityFinding finding) {
    Passage passage = view.passage().text("finding.proportionality.explained");
    if (finding.vacuous()) {
      passage.caution("finding.proportionality.why-vacuous", finding.groups().size());
    }
    return passage
        .add(chart(finding))
        .links(
            view.mapLink(
                words.say("finding.map.value"), view.auditedMap().colouredBy(Colouring.VALUE)))
        .blocks();
  }

  private Figure chart(ProportionalityFinding finding) {
    RowChart chart =
        new RowChart(
            Axis.covering(
                words,
                Style.AMOUNT,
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
              chart
                  .row(name, figures)
                  .bar("pale " + look, group.worstMean(), group.bestMean())
                  .dot(look, group.mean());
            });
    return chart.figure(
        words.say("chart.position.title"), words.say("chart.position.guide"), List.of());
  }

  @Override
  List<Block> effects(PlanAudit before, PlanAudit after) {
    return BeforeAndAfter.table(
        view,
        words.say("finding.proportionality.effects"),
        Style.FINE_PERCENT,
        Indicator.Aim.HIGHER,
        after,
        plan -> BeforeAndAfter.pick(finding(plan).orElseThrow().groups(), Standing::position));
  }

  @Override
  public List<String> yardsticks() {
    return List.of("ideal-proportionality", "ideal-max-min");
  }

  @Override
  List<Block> smallPrint(ProportionalityFinding finding) {
    Table table =
        Table.of(words.say("finding.proportionality.table"), groups(finding))
            .text(words.say("report.column.group"), Map.Entry::getKey)
            .number(
                words.say("report.column.people"), words, Style.COUNT, g -> g.getValue().people())
            .number(
                words.say("finding.proportionality.worst"),
                words,
                Style.AMOUNT,
                group -> group.getValue().worstMean())
            .number(
                words.say("report.column.audited"), words, Style.AMOUNT, g -> g.getValue().mean())
            .number(
                words.say("finding.proportionality.best"),
                words,
                Style.AMOUNT,
                group -> group.getValue().bestMean())
            .build();
    return view.passage().text("finding.proportionality.figures", finding.t()).add(table).blocks();
  }

  private static List<Map.Entry<String, Standing>> groups(ProportionalityFinding finding) {
    return List.copyOf(finding.groups().entrySet());
  }
}
