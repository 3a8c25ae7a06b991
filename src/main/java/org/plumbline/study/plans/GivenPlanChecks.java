package org.plumbline.study.plans;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Plan;
import org.plumbline.model.Units;
import org.plumbline.study.LayoutReader;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;

/** Looks over the given plans for what would weaken their audit. */
public final class GivenPlanChecks {

  private final LayoutReader.Layout layout;
  private final Units units;
  private final Diagnostics diagnostics;

  public GivenPlanChecks(Units units, LayoutReader.Layout layout, Diagnostics diagnostics) {
    this.units = units;
    this.layout = layout;
    this.diagnostics = diagnostics;
  }

  public void run() {

    for (Plan plan : layout.plans()) {
      Assignment assignment = plan.assignment();
      diagnostics.warnOfUnits(
          "unassigned-units", units, unit -> !assignment.places(unit), plan.id());
      if (IntStream.range(0, units.count())
          .noneMatch(unit -> assignment.places(unit) && units.people(unit) > 0)) {
        diagnostics.problem(
            "The plan \"%s\" places nobody: all its units have 0 people. Check units.population or units.groups.",
            plan.id());
      }
      warnOfDistricts("empty-districts", plan, units::people);
      if (!units.votes().isEmpty()) {
        warnOfDistricts("districts-without-votes", plan, units.votes()::sum);
      }
      layout
          .travel()
          .ifPresent(
              travel ->
                  diagnostics.warnOfUnits(
                      "no-route-to-own-site",
                      units,
                      unit ->
                          assignment.places(unit)
                              && Double.isInfinite(travel.cost(unit, assignment.district(unit))),
                      plan.id()));
    }
  }

  private void warnOfDistricts(String code, Plan plan, IntToDoubleFunction amount) {
    Assignment assignment = plan.assignment();
    BitSet served = new BitSet();
    IntStream.range(0, units.count())
        .filter(unit -> assignment.places(unit) && amount.applyAsDouble(unit) > 0)
        .map(assignment::district)
        .forEach(served::set);
    List<String> without =
        Arrays.stream(assignment.districts())
            .filter(district -> !served.get(district))
            .mapToObj(district -> layout.sites().get(district).name())
            .toList();
    if (!without.isEmpty()) {
      diagnostics.warn(code, plan.id(), without.size(), QuotedNames.listed(without));
    }
  }
}
