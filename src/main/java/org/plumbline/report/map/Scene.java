package org.plumbline.report.map;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.report.map.MapView.Term;
import org.plumbline.report.map.ground.Spot;

/**
 * A view with its ids looked up, ready for a picture.
 *
 * @param other the plan that it is compared with
 * @param districts the districts picked out
 * @param marked the units picked out: those moved, those of a deviating group, or one by itself
 */
record Scene(
    Plate plate,
    List<Optional<Spot>> anchors,
    Optional<Plate> other,
    Optional<Theme> theme,
    BitSet districts,
    BitSet marked,
    Optional<LocalFinding.DeviatingGroup> group,
    Optional<Trade> trade) {
  /** More than these, on a picture that cannot be zoomed, are a tangle. */
  private static final int MOST_ARROWS = 40;

  static Scene of(Drawing drawing, MapView view) {
    Plate plate = drawing.plate(view.one(Term.PLAN).orElseThrow());
    Optional<Plate> other = view.one(Term.VS).map(drawing::plate);
    Optional<Theme> theme =
        drawing.themes.stream()
            .filter(each -> view.all(Term.COLOUR).contains(each.key()))
            .filter(each -> each.districts().of(plate).length + each.units().of(plate).length > 0)
            .findFirst();
    Optional<LocalFinding.DeviatingGroup> group =
        view.one(Term.GROUP).map(Integer::parseInt).map(Drawing.deviatingGroups(plate.plan())::get);
    BitSet districts = new BitSet();
    view.all(Term.DISTRICT).forEach(id -> plate.index(id).ifPresent(districts::set));
    BitSet marked = new BitSet();
    drawing.units(view.all(Term.UNIT)).forEach(marked::set);
    group.ifPresent(each -> drawing.units(each.units()).forEach(marked::set));
    other.ifPresent(
        before ->
            IntStream.range(0, plate.main().units())
                .filter(unit -> plate.placesOtherwise(before, unit))
                .forEach(marked::set));
    return new Scene(
        plate,
        Anchors.of(drawing.ground, plate),
        other,
        theme,
        districts,
        marked,
        group,
        drawing.trade(view.all(Term.TRADE)));
  }

  /** The theme, if its gaps are drawn. Arrows would be lost among them. */
  Optional<Theme> gapTheme() {
    return theme.filter(each -> each.gaps().isPresent() && trade.isEmpty());
  }

  /** The trade's arrows, or else those that start nearest to the largest. */
  List<Trade.Arrow> arrows() {
    List<Trade.Arrow> all = trade.map(Trade::arrows).orElse(List.of());
    return all.stream()
        .filter(arrow -> anchors.get(arrow.to()).isPresent())
        .sorted(Comparator.comparingDouble(arrow -> start(arrow).distance(start(all.get(0)))))
        .limit(MOST_ARROWS)
        .toList();
  }

  private Spot start(Trade.Arrow arrow) {
    return anchors.get(arrow.from()).orElseThrow();
  }

  boolean picks(int unit) {
    return plate.main().places(unit) && districts.get(plate.main().district(unit));
  }

  /** The districts that the picture is about, whose names go on it first. */
  BitSet concerned() {
    BitSet concerned = (BitSet) districts.clone();
    marked.stream()
        .filter(plate.main()::places)
        .map(plate.main()::district)
        .forEach(concerned::set);
    for (Trade.Arrow arrow : arrows()) {
      concerned.set(arrow.from());
      concerned.set(arrow.to());
    }
    return concerned;
  }
}
