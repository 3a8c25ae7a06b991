package org.plumbline.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.Plan;
import org.plumbline.model.Units;

/** Looks over a study that could be read for what would weaken its audit. */
final class PlanChecks {
  /** Groups may count adults only, who are seldom under three fifths of a population. */
  private static final double LEAST_GROUPED = 0.6;

  private static final double MOST_GROUPED = 1.02;

  private final LayoutReader.Layout layout;
  private final Units units;
  private final Findings findings;

  PlanChecks(Units units, LayoutReader.Layout layout, Findings findings) {
    this.units = units;
    this.layout = layout;
    this.findings = findings;
  }

  void run() {
    checkGroups();
    Outliers.warn(units, layout, findings);
    for (Plan plan : layout.plans()) {
      Assignment assignment = plan.assignment();
      findings.warnOfUnits("unassigned-units", units, unit -> !assignment.places(unit), plan.id());
      if (IntStream.range(0, units.count())
          .noneMatch(unit -> assignment.places(unit) && units.people(unit) > 0)) {
        findings.problem(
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
                  findings.warnOfUnits(
                      "no-route-to-own-site",
                      units,
                      unit ->
                          assignment.places(unit)
                              && Double.isInfinite(travel.cost(unit, assignment.district(unit))),
                      plan.id()));
    }
  }

  private void checkGroups() {
    Counts groups = units.groups();
    if (groups.isEmpty()) {
      return;
    }
    double share =
        IntStream.range(0, units.count()).mapToDouble(groups::sum).sum()
            / IntStream.range(0, units.count()).mapToDouble(units::people).sum();
    if (Double.isFinite(share) && (share < LEAST_GROUPED || share > MOST_GROUPED)) {
      findings.warn("groups-far-from-population", share);
    }
    List<String> over =
        IntStream.range(0, units.count())
            .filter(unit -> groups.sum(unit) > MOST_GROUPED * units.people(unit) + 1e-6)
            .mapToObj(units::id)
            .toList();
    if (!over.isEmpty()) {
      findings.warn("groups-above-population", over.size(), Names.listed(over));
    }
    List<String> empty =
        IntStream.range(0, groups.size())
            .filter(
                group ->
                    IntStream.range(0, units.count()).allMatch(unit -> groups.at(unit, group) == 0))
            .mapToObj(groups.names()::get)
            .toList();
    if (!empty.isEmpty()) {
      findings.warn("empty-groups", Names.listed(empty));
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
      findings.warn(code, plan.id(), without.size(), Names.listed(without));
    }
  }
}
