package org.plumbline.audit;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Units;

/** How a plan differs from the audited one. */
final class MovedShare {
  private MovedShare() {}

  /**
   * The share of people placed otherwise, of those whom either plan places.
   *
   * @param counterpart gives the audited plan's district that a district of this plan stands for
   */
  static double share(
      Units units, Assignment audited, Allocation plan, IntUnaryOperator counterpart) {
    double[] stayedAndMoved = new double[2];
    plan.forEachPeople(
        units,
        (unit, district, people) -> {
          boolean stays =
              audited.places(unit) && counterpart.applyAsInt(district) == audited.district(unit);
          stayedAndMoved[stays ? 0 : 1] += people;
        });
    double moved = stayedAndMoved[1];
    if (plan instanceof Assignment whole) {
      moved +=
          IntStream.range(0, units.count())
              .filter(unit -> audited.places(unit) && !whole.places(unit))
              .mapToDouble(units::people)
              .sum();
    }
    return moved > 0 ? moved / (moved + stayedAndMoved[0]) : 0;
  }

  static List<Move> moves(Assignment audited, Assignment plan) {
    return IntStream.range(0, audited.units())
        .filter(unit -> audited.district(unit) != plan.district(unit))
        .mapToObj(unit -> new Move(unit, audited.district(unit), plan.district(unit)))
        .toList();
  }
}
