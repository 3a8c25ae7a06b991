package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.criteria.spatial.SpatialFinding.DistrictTerm;
import org.plumbline.criteria.spatial.SpatialFinding.Gap;
import org.plumbline.criteria.spatial.SpatialFinding.Island;
import org.plumbline.report.map.Colouring;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Passage;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.Style;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Changes;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.Setting;

/** Tells how much neighbouring districts differ in what they have. */
final class SpatialPresenter extends Presenter<SpatialFinding> {
  private static final int MOST_NAMES = 4;

  SpatialPresenter(AuditView view) {
    super(view, "spatial-inequality", SpatialFinding.class, Style.INDEX);
  }

  @Override
  String summary(SpatialFinding finding) {
    Optional<Gap> widest = finding.widestGaps().stream().filter(gap -> gap.gap() > 0).findFirst();
    if (widest.isEmpty()) {
      return say(finding, "level");
    }
    Map<String, Double> amounts = AmountsChart.amounts(finding);
    Gap gap = widest.get();
    Words.Pair shown =
        words.apart(
            Style.AMOUNT,
            amounts.getOrDefault(gap.higher(), 0.0),
            amounts.getOrDefault(gap.lower(), 0.0));
    return say(
        finding,
        "summary",
        words.percent(finding.index()),
        view.districtName(gap.higher()),
        shown.first(),
        view.districtName(gap.lower()),
        shown.second());
  }

  @Override
  List<Block> detail(SpatialFinding finding) {
    Words.Pair index = words.apart(Style.INDEX, finding.index(), finding.tolerance());
    Passage passage =
        view.passage().text("finding.spatial-inequality.index", index.first(), index.second());
    if (finding.basis() == SpatialFinding.Basis.VALUE) {
      passage.note("finding.spatial-inequality.scores-instead");
    }
    Optional<PlanAudit> other = view.audit().plan("better-" + id()).or(view::baseline);
    List<Block> tables = new ArrayList<>(List.of(mostAffected(finding)));
    if (!finding.widestGaps().isEmpty()) {
      tables.add(widestGaps(finding));
    }
    passage.add(new AmountsChart(view, finding, say(finding, "amount")).against(other));
    passage.beside(tables);
    addIslands(passage, finding, Island.BELOW, "finding.spatial-inequality.below");
    addIslands(passage, finding, Island.ABOVE, "finding.spatial-inequality.above");
    return passage
        .links(view.mapLink(words.say("finding.spatial-inequality.on-map"), map(finding)))
        .blocks();
  }

  private Table mostAffected(SpatialFinding finding) {
    List<DistrictTerm> largest = finding.districts().stream().limit(MOST_ROWS).toList();
    return Table.of(words.say("finding.spatial-inequality.table"), largest)
        .cells(words.say("report.column.district"), d -> view.district(d.district(), map(finding)))
        .number(say(finding, "amount"), words, Style.AMOUNT, DistrictTerm::amount)
        .number(
            words.say("finding.spatial-inequality.term"), words, Style.INDEX, DistrictTerm::term)
        .build();
  }

  private Table widestGaps(SpatialFinding finding) {
    List<Gap> widest = finding.widestGaps().stream().limit(MOST_ROWS).toList();
    return Table.of(words.say("finding.spatial-inequality.gaps"), widest)
        .cells(
            words.say("finding.spatial-inequality.higher"),
            gap ->
                view.onMap(
                    view.districtName(gap.higher()),
                    map(finding).pickingDistricts(List.of(gap.higher(), gap.lower()))))
        .text(words.say("finding.spatial-inequality.lower"), gap -> view.districtName(gap.lower()))
        .number(words.say("finding.spatial-inequality.difference"), words, Style.AMOUNT, Gap::gap)
        .build();
  }

  private void addIslands(Passage passage, SpatialFinding finding, Island kind, String key) {
    List<String> names =
        finding.districts().stream()
            .filter(district -> district.island().equals(Optional.of(kind)))
            .map(district -> view.districtName(district.district()))
            .toList();
    if (!names.isEmpty()) {
      passage.text(key, names.size(), words.list(names, MOST_NAMES));
    }
  }

  /** Names the districts that lose most, since evening out takes from some to give to others. */
  @Override
  List<Block> effects(PlanAudit before, PlanAudit after) {
    SpatialFinding audited = finding(before).orElseThrow();
    Map<String, Double> earlier = AmountsChart.amounts(audited);
    Map<String, Double> later = AmountsChart.amounts(finding(after).orElseThrow());
    ToDoubleFunction<String> rise =
        id -> later.getOrDefault(id, 0.0) - earlier.getOrDefault(id, 0.0);
    List<String> changed =
        earlier.keySet().stream()
            .filter(id -> later.containsKey(id) && rise.applyAsDouble(id) != 0)
            .sorted(Comparator.comparingDouble(rise))
            .toList();
    List<Indicator> rows =
        IntStream.range(0, changed.size())
            .filter(rank -> rank < MOST_ROWS / 2 - 1 || rank > changed.size() - MOST_ROWS / 2)
            .mapToObj(rank -> amountOf(changed.get(rank)))
            .toList();
    return Changes.table(
        view, say(audited, "effects"), words.say("report.column.district"), rows, after);
  }

  private Indicator amountOf(String district) {
    return new Indicator(
        view.districtName(district),
        Style.AMOUNT,
        Indicator.Aim.HIGHER,
        plan ->
            finding(plan).orElseThrow().districts().stream()
                .filter(each -> each.district().equals(district))
                .mapToDouble(DistrictTerm::amount)
                .findFirst());
  }

  @Override
  public List<String> yardsticks() {
    return List.of("greedy-spatial-inequality");
  }

  @Override
  List<Block> smallPrint(SpatialFinding finding) {
    return view.passage()
        .text(
            "finding.spatial-inequality.figures",
            words.show(Style.INDEX, finding.indexWeighted()),
            words.show(Style.INDEX, finding.indexWithSelf()),
            words.show(Style.INDEX, finding.gini()))
        .blocks();
  }

  @Override
  List<Setting> settings(SpatialFinding finding) {
    return List.of(
        new Setting(
            "criteria.spatial-inequality.tolerance",
            words.say("finding.spatial-inequality.tolerance"),
            words.exact(Style.INDEX, finding.tolerance()),
            Setting.Default.OURS));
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
    return words.say("finding.spatial-inequality.of-" + basis + "." + name, arguments);
  }
}
