package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.criteria.parity.ParityFinding.DistrictDeviation;
import org.plumbline.measures.Measures;
import org.plumbline.measures.Segregation;
import org.plumbline.measures.TravelSpread;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.Assumptions;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.Setting;
import org.plumbline.report.page.yardstick.ParityYardstick;
import org.plumbline.report.page.yardstick.Yardstick;

/** Describes how far the districts are from mirroring the whole. */
final class ParityPresenter extends Presenter<ParityFinding> {
  private static final double NEARLY_EVERYONE = 0.99;

  ParityPresenter(AuditView view) {
    super(view, "parity", ParityFinding.class, NumberStyle.FINE_PERCENT);
  }

  @Override
  String summary(ParityFinding finding) {
    String verdict = verdict(finding);
    return finding.districts().stream()
        .findFirst()
        .flatMap(furthest -> furthest(finding, furthest))
        .map(example -> verdict + " " + example)
        .orElse(verdict);
  }

  private String verdict(ParityFinding finding) {
    String limit = words.exact(NumberStyle.COUNT, 100 * finding.tolerance());
    int beyond = finding.beyondTolerance();
    if (beyond == 0) {
      return words.say("parity.finding.within", limit);
    }
    // The finding's own list may leave out districts that are too small to publish.
    long districts =
        view.audited().measures().byDistrict().stream().filter(each -> each.people() > 0).count();
    return beyond == districts
        ? words.say("parity.finding.all-beyond", beyond, limit)
        : words.say("parity.finding.beyond", beyond, districts, limit);
  }

  private Optional<String> furthest(ParityFinding finding, DistrictDeviation district) {
    Words.Pair shares =
        words.apart(NumberStyle.PERCENT, district.share(), overall(finding, district));
    if (shares.looksEqual()) {
      return Optional.empty();
    }
    return Optional.of(
        words.say(
            "parity.finding.furthest",
            view.districtName(district.district()),
            district.group(),
            bounded(district, shares.first()),
            shares.second()));
  }

  @Override
  List<Block> detail(ParityFinding finding) {
    BlockListBuilder blocks =
        view.newBlocks()
            .text("parity.finding.gap", words.show(NumberStyle.FINE_PERCENT, finding.gap()));
    Measures measures = view.audited().measures();
    double members =
        measures.byDistrict().stream()
            .flatMap(district -> district.groups().values().stream())
            .mapToDouble(Double::doubleValue)
            .sum();
    if (members < NEARLY_EVERYONE * measures.people()) {
      blocks.note("parity.finding.counted", words.count(members), words.count(measures.people()));
    }
    List<Block> evidence = new ArrayList<>(List.of(mostAffected(finding)));
    TravelChart.of(view, view.audited()).ifPresent(evidence::add);
    return blocks.columns(List.of(MixChart.of(view, finding.overallShares())), evidence).blocks();
  }

  private Table mostAffected(ParityFinding finding) {
    List<DistrictDeviation> furthest = finding.districts().stream().limit(MOST_ROWS).toList();
    return Table.of(words.say("parity.finding.table"), furthest)
        .cells(
            words.say("report.column.district"),
            each -> view.district(each.district(), view.auditedMap().colouredByGroup(each.group())))
        .text(words.say("report.column.group"), DistrictDeviation::group)
        .add(
            new Table.Column(words.say("parity.finding.here"), "", true),
            each ->
                Optional.of(Cell.number(bounded(each, words.percent(each.share())), each.share())))
        .number(
            words.say("parity.finding.overall"),
            words,
            NumberStyle.PERCENT,
            d -> overall(finding, d))
        .build();
  }

  /** Where the group's count is withheld, the finding has only an upper limit on its share. */
  private String bounded(DistrictDeviation deviation, String share) {
    boolean withheld =
        view.audited().measures().byDistrict().stream()
            .anyMatch(
                each ->
                    each.id().equals(deviation.district())
                        && !each.groups().containsKey(deviation.group()));
    return withheld ? words.say("parity.finding.at-most", share) : share;
  }

  private static double overall(ParityFinding finding, DistrictDeviation district) {
    return finding.overallShares().getOrDefault(district.group(), 0.0);
  }

  @Override
  List<Optional<String>> assumptions(ParityFinding finding, Assumptions assumptions) {
    return List.of(assumptions.attendance());
  }

  @Override
  List<Indicator> effects(PlanAudit other) {
    return byName(
        NumberStyle.TRAVEL,
        Indicator.Aim.LOWER,
        other,
        plan -> pick(plan.measures().travelByGroup(), TravelSpread::mean));
  }

  @Override
  public List<Yardstick> yardsticks() {
    return List.of(ParityYardstick.of(view));
  }

  @Override
  public MapView coloured(MapView map, Complaint complaint) {
    return map.colouredByGroup(complaint.group());
  }

  @Override
  List<Block> technicalNotes(ParityFinding finding) {
    BlockListBuilder blocks =
        view.newBlocks()
            .text(
                "parity.finding.figures",
                words.show(NumberStyle.INDEX, finding.dissimilarity()),
                words.points(finding.largestDeviation()));
    view.audited().measures().segregation().ifPresent(each -> addSegregation(blocks, each));
    return blocks.blocks();
  }

  private void addSegregation(BlockListBuilder blocks, Segregation segregation) {
    blocks
        .add(
            Table.of(
                    words.say("parity.finding.segregation"),
                    List.copyOf(segregation.dissimilarity().entrySet()))
                .text(words.say("report.column.group"), Map.Entry::getKey)
                .number(
                    words.say("parity.finding.dissimilarity"),
                    words,
                    NumberStyle.INDEX,
                    Map.Entry::getValue)
                .number(
                    words.say("parity.finding.isolation"),
                    words,
                    NumberStyle.INDEX,
                    group -> segregation.isolation().getOrDefault(group.getKey(), 0.0))
                .build())
        .note(
            "parity.finding.segregation-note", words.show(NumberStyle.INDEX, segregation.theilH()));
  }

  @Override
  List<Setting> settings(ParityFinding finding) {
    return List.of(
        new Setting(
            "criteria.parity.tolerance",
            words.say("parity.finding.tolerance"),
            words.exact(NumberStyle.COUNT, 100 * finding.tolerance()),
            Setting.Default.OURS));
  }
}
