package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.report.map.MapView;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.chart.SeriesColours.Series;
import org.plumbline.report.page.text.Assumptions;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.Setting;
import org.plumbline.report.page.yardstick.CorridorYardstick;
import org.plumbline.report.page.yardstick.Yardstick;

/** Describes whether people who lost in their districts could form one of their own. */
final class LocalFairnessPresenter extends Presenter<LocalFinding> {

  private final Series sides;

  LocalFairnessPresenter(AuditView view) {
    super(view, "local-fairness", LocalFinding.class, NumberStyle.FINE_PERCENT);
    sides = view.study().units().votes().isEmpty() ? Series.GROUP : Series.PARTY;
  }

  @Override
  String summary(LocalFinding finding) {
    List<Map.Entry<String, Double>> strongest =
        SideClaims.ranked(finding).stream().filter(side -> side.getValue() > 0).toList();
    List<String> sentences = new ArrayList<>();
    boolean violated = finding.verdict() == Verdict.VIOLATED;
    if (!violated) {
      boolean proved = finding.verdict() == Verdict.HOLDS;
      sentences.add(words.say(proved ? "local.finding.none" : "local.finding.none-found"));
    }
    for (int rank = 0; rank < Math.min(violated ? 2 : 1, strongest.size()); rank++) {
      Map.Entry<String, Double> side = strongest.get(rank);
      String strength =
          words.apart(NumberStyle.PERCENT, side.getValue(), threshold(finding)).first();
      String name = !violated ? "nearest" : rank == 0 ? "strongest" : "next";
      sentences.add(say(name, side.getKey(), strength));
    }
    return String.join(" ", sentences);
  }

  @Override
  List<Block> detail(LocalFinding finding) {
    SideClaims claims = new SideClaims(view, sides, finding, compared());
    BlockListBuilder text =
        view.newBlocks()
            .add(
                Block.text(
                    say(
                        "explained",
                        words.count(finding.idealSize()),
                        words.exact(NumberStyle.PERCENT, threshold(finding)))));
    text.add(Block.text(say("unhappy", words.percent(finding.unhappyShare()))));
    BlockListBuilder chart = view.newBlocks().add(claims.chart());
    if (advisory().isEmpty()) {
      claims.lopsidedness().map(Block::text).ifPresent(text::add);
      if (!finding.groups().isEmpty()) {
        chart.caution("local.finding.lopsided");
      }
    }
    BlockListBuilder blocks = view.newBlocks().columns(text.blocks(), chart.blocks());
    if (advisory().isEmpty() && !finding.groups().isEmpty()) {
      blocks.addAll(new DeviatingGroupsPanel(view, finding).blocks());
    }
    return blocks.links(links(finding)).blocks();
  }

  /** No adoptable plan aims at an advisory figure. */
  private List<PlanAudit> compared() {
    return advisory().isPresent()
        ? view.plans(PlanKind.INPUT)
        : view.plans(PlanKind.INPUT, PlanKind.ADOPTABLE);
  }

  private List<Cell> links(LocalFinding finding) {
    MapView map = view.auditedMap();
    List<Cell> links =
        new ArrayList<>(view.mapLink(say("on-map"), map.colouredBy(Colouring.UNHAPPY)));
    if (view.study().settings().publishUnitCounts()) {
      finding.groups().stream()
          .map(LocalFinding.DeviatingGroup::side)
          .distinct()
          .filter(finding.layer().strongest()::containsKey)
          .forEach(
              side ->
                  links.addAll(
                      view.mapLink(
                          words.say("local.finding.side-on-map", side),
                          map.colouredByStrongest(side))));
    }
    return links;
  }

  static double threshold(LocalFinding finding) {
    return Math.max(0.5, finding.beta());
  }

  @Override
  List<Optional<String>> assumptions(LocalFinding finding, Assumptions assumptions) {
    return List.of(assumptions.election());
  }

  @Override
  List<Indicator> effects(PlanAudit other) {
    return byName(
        NumberStyle.FINE_PERCENT,
        Indicator.Aim.LOWER,
        other,
        plan -> finding(plan).orElseThrow().strengthBySide());
  }

  @Override
  List<Indicator> costs(PlanAudit plan) {
    return effects(plan).stream()
        .map(each -> each.named(words.say("local.finding.stake", each.label())))
        .toList();
  }

  @Override
  public List<Yardstick> yardsticks() {
    return List.of(CorridorYardstick.of(view));
  }

  @Override
  List<Block> technicalNotes(LocalFinding finding) {
    return view.newBlocks()
        .text(finding.exact() ? "local.finding.exact" : "local.finding.searched")
        .blocks();
  }

  @Override
  List<Setting> settings(LocalFinding finding) {
    List<Setting> settings = new ArrayList<>();
    settings.add(
        new Setting(
            "criteria.local-fairness.ideal-size",
            words.say("local.finding.setting.ideal-size"),
            words.count(finding.idealSize()),
            Setting.Default.FROM_PLAN));
    settings.add(setting("epsilon", words.show(NumberStyle.FINE_PERCENT, finding.epsilon())));
    finding
        .minCompactness()
        .ifPresent(
            floor ->
                settings.add(setting("min-compactness", words.show(NumberStyle.INDEX, floor))));
    settings.add(
        new Setting(
            "criteria.local-fairness.beta",
            words.say("local.finding.beta"),
            words.exact(NumberStyle.PERCENT, finding.beta()),
            Setting.Default.OURS));
    return settings;
  }

  @Override
  public String affected(String side) {
    return sides == Series.PARTY ? words.say("complaint.supporters", side) : super.affected(side);
  }

  /** Where the study gives no value, the label says by what rule of ours it was set. */
  private Setting setting(String name, String value) {
    String key = "criteria.local-fairness." + name;
    String label = words.say("local.finding.setting." + name);
    return new Setting(
        key,
        view.study().settings().given().contains(key)
            ? label
            : words.say("local.finding.rule." + name, label),
        value,
        Setting.Default.OURS);
  }

  /** Wording that depends on whether the sides are parties or groups. */
  private String say(String name, Object... arguments) {
    String kind = sides.name().toLowerCase(Locale.ROOT);
    return words.say("local.finding.by-" + kind + "." + name, arguments);
  }
}
