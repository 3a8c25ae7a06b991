package org.plumbline.report.map;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.report.map.MapView.Term;

/**
 * A view with its ids looked up, ready for a picture.
 *
 * @param other the plan that it is compared with
 * @param districts the districts picked out
 * @param marked the units picked out: those moved, those of a deviating group, or one by itself
 */
record Scene(
    Plate plate,
    Optional<Plate> other,
    Optional<Theme> theme,
    BitSet districts,
    BitSet marked,
    Optional<LocalFinding.DeviatingGroup> group,
    Optional<Trade> trade) {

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
        plate, other, theme, districts, marked, group, drawing.trade(view.all(Term.TRADE)));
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
    for (Trade.Arrow arrow : trade.map(Trade::arrows).orElse(List.of())) {
      concerned.set(arrow.from());
      concerned.set(arrow.to());
    }
    return concerned;
  }
}
