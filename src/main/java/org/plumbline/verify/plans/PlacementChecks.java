package org.plumbline.verify.plans;

import java.util.stream.IntStream;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Units;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** That an allocation places everyone once. */
final class PlacementChecks {

  private PlacementChecks() {}

  /** With {@code wholePersons}, each count may have been rounded up or down. */
  static void everyonePlaced(PublishedFigures published, Recount plan, boolean wholePersons) {
    Units units = plan.units;
    int groups = units.groups().size();
    // One column for a plan by address; else one for each group, then one for people in none.
    double[][] placed =
        new double[units.count()][plan.allocation instanceof GroupAllocation ? groups + 1 : 1];
    if (plan.allocation instanceof GroupAllocation byGroup) {
      byGroup
          .placements()
          .forEach(
              each ->
                  placed[each.unit()][
                          each.group() == GroupAllocation.NO_GROUP ? groups : each.group()] +=
                      each.people());
    } else if (plan.allocation instanceof SplitAssignment split) {
      split.parts().forEach(part -> placed[part.unit()][0] += part.share());
    } else {
      plan.allocation.forEachPeople(units, (unit, district, people) -> placed[unit][0] = 1);
    }
    double slack =
        wholePersons && plan.allocation instanceof GroupAllocation ? 1 : Recount.PEOPLE_MARGIN;
    published.requireNone(
        IntStream.range(0, units.count())
            .filter(
                unit ->
                    IntStream.range(0, placed[unit].length)
                        .anyMatch(
                            column ->
                                Math.abs(placed[unit][column] - due(plan, unit, column)) >= slack))
            .mapToObj(units::id),
        "does not place, once each, the people of");
  }

  private static double due(Recount plan, int unit, int column) {
    if (!plan.terms.assignment().places(unit)) {
      return 0;
    }
    if (!(plan.allocation instanceof GroupAllocation)) {
      return 1;
    }
    return column < plan.units.groups().size()
        ? plan.units.groups().at(unit, column)
        : plan.units.ungrouped(unit);
  }
}
