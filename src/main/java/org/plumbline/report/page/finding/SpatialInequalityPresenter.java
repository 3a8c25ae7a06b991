package org.plumbline.report.page.finding;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.criteria.spatial.SpatialFinding.DistrictTerm;
import org.plumbline.criteria.spatial.SpatialFinding.Gap;
import org.plumbline.criteria.spatial.SpatialFinding.Island;
import org.plumbline.report.map.MapView;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.Assumptions;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.Setting;
import org.plumbline.report.page.yardstick.Yardstick;

/** Describes how much neighbouring districts differ in what they have. */
final class SpatialInequalityPresenter extends Presenter<SpatialFinding> {
  private static final int MOST_NAMES = 4;

  SpatialInequalityPresenter(AuditView view) {
    super(view, "spatial-inequality", SpatialFinding.class, NumberStyle.INDEX);
  }

  @Override
  String summary(SpatialFinding finding) {
    Optional<Gap> widest = finding.widestGaps().stream().filter(gap -> gap.gap() > 0).findFirst();
    if (widest.isEmpty() && finding.index() == 0) {
      return say(finding, "level");
    }
    String average =
        say(
            finding,
            "average",
            words.apart(NumberStyle.PERCENT, finding.index(), finding.tolerance()).first());
    if (widest.isEmpty()) {
      return average;
    }
    Map<String, Double> amounts = AmountsChart.amounts(finding);
    Gap gap = widest.get();
    Words.Pair shown =
        words.apart(
            AmountsChart.style(finding),
            amounts.getOrDefault(gap.higher(), 0.0),
            amounts.getOrDefault(gap.lower(), 0.0));
    boolean someWithheld =
        view.audited().measures().byDistrict().stream()
            .anyMatch(each -> each.people() > 0 && !amounts.containsKey(each.id()));
    String sentence =
        average
            + " "
            + say(
                finding,
                "widest",
                words.say(someWithheld ? "spatial.finding.widest-shown" : "spatial.finding.widest"),
                view.districtName(gap.higher()),
                shown.first(),
                view.districtName(gap.lower()),
                shown.second());
    return tiny(gap.higher()).map(size -> sentence + " " + size).orElse(sentence);
  }

  /** A handful of people can have an outsize amount each, which the reader should know. */
  private Optional<String> tiny(String id) {
    return view.audited().measures().byDistrict().stream()
        .filter(district -> district.id().equals(id) && BorderGap.isTiny(district))
        .map(district -> words.say("spatial.finding.tiny", words.count(district.people())))
        .findFirst();
  }

  @Override
  List<Block> detail(SpatialFinding finding) {
    Words.Pair index = words.apart(NumberStyle.INDEX, finding.index(), finding.tolerance());
    BlockListBuilder blocks =
        view.newBlocks().text("spatial.finding.index", index.first(), index.second());
    blocks.add(Block.text(PassMark.explain(view, finding)));
    Optional<PlanAudit> other = view.audit().plan(PlanAttempt.adoptableId(id())).or(view::baseline);
    BlockListBuilder tables = view.newBlocks();
    if (!finding.widestGaps().isEmpty()) {
      tables.add(widestGaps(finding));
    }
    Figure chart = new AmountsChart(view, finding, say(finding, "amount")).against(other);
    BlockListBuilder overview = view.newBlocks().add(chart);
    addIslands(overview, finding, Island.BELOW, "spatial.finding.below");
    addIslands(overview, finding, Island.ABOVE, "spatial.finding.above");
    tables.links(view.mapLink(words.say("spatial.finding.on-map"), map(finding)));
    return blocks.columns(overview.blocks(), tables.blocks()).blocks();
  }

  private Table mostAffected(SpatialFinding finding) {
    List<DistrictTerm> largest = finding.districts().stream().limit(MOST_ROWS).toList();
    return Table.of(words.say("spatial.finding.table"), largest)
        .cells(words.say("report.column.district"), d -> view.district(d.district(), map(finding)))
        .number(say(finding, "amount"), words, AmountsChart.style(finding), DistrictTerm::amount)
        .number(
            words.say("spatial.finding.term"),
            words,
            NumberStyle.PERCENT,
            d -> finding.index() > 0 ? d.term() / finding.index() : 0)
        .build();
  }

  private Table widestGaps(SpatialFinding finding) {
    List<Gap> widest = finding.widestGaps().stream().limit(MOST_ROWS).toList();
    return Table.of(words.say("spatial.finding.gaps"), widest)
        .cells(
            words.say("spatial.finding.higher"),
            gap ->
                view.onMap(
                    view.districtName(gap.higher()),
                    map(finding).selectingDistricts(List.of(gap.higher(), gap.lower()))))
        .text(words.say("spatial.finding.lower"), gap -> view.districtName(gap.lower()))
        .number(
            words.say("spatial.finding.difference"), words, AmountsChart.style(finding), Gap::gap)
        .build();
  }

  private void addIslands(
      BlockListBuilder blocks, SpatialFinding finding, Island kind, String key) {
    List<String> ids =
        finding.districts().stream()
            .filter(district -> district.island().equals(Optional.of(kind)))
            .map(DistrictTerm::district)
            .toList();
    if (!ids.isEmpty()) {
      blocks.text(key, ids.size(), view.districtNames(ids, MOST_NAMES));
    }
  }

  @Override
  List<Optional<String>> assumptions(SpatialFinding finding, Assumptions assumptions) {
    return finding.basis() == SpatialFinding.Basis.FUNDING
        ? List.of(assumptions.currency(), assumptions.funding())
        : List.of(assumptions.scoreMeaning());
  }

  @Override
  List<Indicator> effects(PlanAudit plan) {
    return new FundingShift(view, plan).bothEnds();
  }

  @Override
  List<Indicator> costs(PlanAudit plan) {
    return new FundingShift(view, plan).largestFall().stream().toList();
  }

  @Override
  public List<Yardstick> yardsticks() {
    return List.of(Yardstick.of("greedy-spatial-inequality"));
  }

  @Override
  public MapView coloured(MapView map, Complaint complaint) {
    return map.colouredBy(view.study().hasFunding() ? Colouring.FUNDING : Colouring.VALUE);
  }

  @Override
  List<Block> technicalNotes(SpatialFinding finding) {
    return view.newBlocks()
        .text(
            "spatial.finding.figures",
            words.show(NumberStyle.INDEX, finding.indexWeighted()),
            words.show(NumberStyle.INDEX, finding.indexWithSelf()),
            words.show(NumberStyle.INDEX, finding.gini()))
        .add(mostAffected(finding))
        .blocks();
  }

  @Override
  List<Setting> settings(SpatialFinding finding) {
    return List.of(
        new Setting(
            "criteria.spatial-inequality.tolerance",
            words.say("spatial.finding.tolerance"),
            words.exact(NumberStyle.INDEX, finding.tolerance()),
            Setting.Default.OURS));
  }

  @Override
  public String strictness() {
    return finding(view.audited()).map(finding -> PassMark.statesFail(view, finding)).orElse("");
  }

  @Override
  public String affected(String district) {
    return words.say("complaint.in-district", view.districtName(district));
  }

  private MapView map(SpatialFinding finding) {
    boolean funding = finding.basis() == SpatialFinding.Basis.FUNDING;
    return view.auditedMap().colouredBy(funding ? Colouring.FUNDING : Colouring.VALUE);
  }

  /** Wording that depends on whether money or scores are compared. */
  private String say(SpatialFinding finding, String name, Object... arguments) {
    String basis = finding.basis().name().toLowerCase(Locale.ROOT);
    return words.say("spatial.finding.of-" + basis + "." + name, arguments);
  }
}
