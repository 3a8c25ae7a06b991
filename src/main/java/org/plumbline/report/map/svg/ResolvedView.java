package org.plumbline.report.map.svg;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.criteria.RegionFinding;
import org.plumbline.report.map.MapView;
import org.plumbline.report.map.MapView.Term;
import org.plumbline.report.map.geometry.GridPoint;
import org.plumbline.report.map.layer.LabelAnchors;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.PlanLayer;
import org.plumbline.report.map.layer.TradeFlows;
import org.plumbline.report.map.theme.Theme;

/**
 * A view with its ids looked up, ready for a picture.
 *
 * @param other the plan that it is compared with
 * @param districts the districts picked out
 * @param marked the units picked out: those moved, those of a deviating group, or one by itself
 */
public record ResolvedView(
    PlanLayer layer,
    List<Optional<GridPoint>> anchors,
    Optional<PlanLayer> other,
    Optional<Theme> theme,
    BitSet districts,
    BitSet marked,
    Optional<RegionFinding.Region> region,
    Optional<TradeFlows> trade) {
  /** More than these, on a picture that cannot be zoomed, are a tangle. */
  private static final int MOST_ARROWS = 40;

  public static ResolvedView of(MapModel model, MapView view) {
    PlanLayer layer = model.layer(view.one(Term.PLAN).orElseThrow());
    Optional<PlanLayer> other = view.one(Term.VS).map(model::layer);
    Optional<Theme> theme =
        model.themes.stream()
            .filter(each -> view.all(Term.COLOUR).contains(each.key()))
            .filter(each -> each.districts().of(layer).length + each.units().of(layer).length > 0)
            .findFirst();
    Optional<RegionFinding.Region> group =
        view.one(Term.GROUP).map(Integer::parseInt).map(MapModel.regions(layer.plan())::get);
    BitSet districts = new BitSet();
    view.all(Term.DISTRICT).forEach(id -> layer.index(id).ifPresent(districts::set));
    BitSet marked = new BitSet();
    model.units(view.all(Term.UNIT)).forEach(marked::set);
    group.ifPresent(each -> model.units(each.units()).forEach(marked::set));
    other.ifPresent(
        before ->
            IntStream.range(0, layer.main().units())
                .filter(unit -> layer.placesOtherwise(before, unit))
                .forEach(marked::set));
    return new ResolvedView(
        layer,
        LabelAnchors.of(model.geometry, layer),
        other,
        theme,
        districts,
        marked,
        group,
        model.trade(view.all(Term.TRADE)));
  }

  /** The theme, if its gaps are drawn. Arrows would be lost among them. */
  Optional<Theme> gapTheme() {
    return theme.filter(each -> each.gaps().isPresent() && trade.isEmpty());
  }

  /** The trade's arrows, or else those that start nearest to the largest. */
  List<TradeFlows.Arrow> arrows() {
    List<TradeFlows.Arrow> all = trade.map(TradeFlows::arrows).orElse(List.of());
    return all.stream()
        .filter(arrow -> anchors.get(arrow.to()).isPresent())
        .sorted(Comparator.comparingDouble(arrow -> start(arrow).distance(start(all.get(0)))))
        .limit(MOST_ARROWS)
        .toList();
  }

  private GridPoint start(TradeFlows.Arrow arrow) {
    return anchors.get(arrow.from()).orElseThrow();
  }

  boolean isSelected(int unit) {
    return layer.main().places(unit) && districts.get(layer.main().district(unit));
  }

  /** The districts that the picture is about, whose names go on it first. */
  BitSet concerned() {
    BitSet concerned = (BitSet) districts.clone();
    marked.stream()
        .filter(layer.main()::places)
        .map(layer.main()::district)
        .forEach(concerned::set);
    for (TradeFlows.Arrow arrow : arrows()) {
      concerned.set(arrow.from());
      concerned.set(arrow.to());
    }
    return concerned;
  }
}
