package org.plumbline.report.page.finding;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.report.map.MapView;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.text.Assumptions;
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

  /** The t that the paper's Theorems 6 and 7 guarantee, by the number of groups. */
  private static final Map<Integer, Integer> PAPERS_SLACK = Map.of(2, 4, 3, 12);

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
    if (finding.t() <= PAPERS_SLACK.getOrDefault(finding.groups().size(), 0)) {
      sentence += " " + words.say("proportionality.finding.within-slack");
    }
    List<String> others = shortOfShare.stream().skip(1).map(Map.Entry::getKey).toList();
    return others.isEmpty()
        ? sentence
        : sentence + " " + words.say("proportionality.finding.also-short", words.list(others));
  }

  /** The least average score that passes. */
  static double share(ProportionalityFinding finding, Standing group) {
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
    addShortfalls(blocks, finding);
    blocks.links(
        view.mapLink(words.say("report.value-map"), view.auditedMap().colouredBy(Colouring.VALUE)));
    return view.newBlocks()
        .columns(blocks.blocks(), List.of(new PositionChart(view, finding).figure()))
        .blocks();
  }

  /** The paper's guarantees allow some seats' slack, and the verdict allows none. */
  private void addShortfalls(BlockListBuilder blocks, ProportionalityFinding finding) {
    List<String> shortfalls =
        groups(finding).stream()
            .filter(group -> group.getValue().fallsShort())
            .map(
                group ->
                    words.say(
                        "proportionality.finding.seats-of",
                        words.count(group.getValue().shortfallSeats()),
                        group.getKey()))
            .toList();
    if (!shortfalls.isEmpty()) {
      blocks.text("proportionality.finding.seats", words.list(shortfalls), finding.groups().size());
    }
  }

  @Override
  List<Optional<String>> assumptions(ProportionalityFinding finding, Assumptions assumptions) {
    return List.of(assumptions.scoreMeaning(), assumptions.scoresStay());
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
    return view.newBlocks().text("proportionality.finding.figures", finding.t()).blocks();
  }

  private static List<Map.Entry<String, Standing>> groups(ProportionalityFinding finding) {
    return List.copyOf(finding.groups().entrySet());
  }
}
