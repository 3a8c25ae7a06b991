package org.plumbline.verify.plans;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.Counts;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Regions;
import org.plumbline.model.Settings;
import org.plumbline.model.SplitAssignment;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.RegionParts;

/** The use of seats, today and in later years, and walkers and splits. */
final class BoardMeasureChecks {
  private static final double BAND_MARGIN = 1e-9;

  private final Recount plan;

  BoardMeasureChecks(Recount plan) {
    this.plan = plan;
  }

  void check(PublishedFigures measures) {
    measures.expect("in_band", inBand(plan, plan.people));
    double[] walkers = walkers();
    measures.expect("walkers", PublishedFigures.finite(Recount.sum(walkers)));
    for (PublishedFigures row : measures.at("by_district").items()) {
      int site = plan.indices.site(row.text("id"));
      row.expect("use", PublishedFigures.finite(plan.people[site] / plan.capacity(site)));
      row.expect("walkers", PublishedFigures.finite(walkers[site]));
    }
    boolean byAddress = !(plan.allocation instanceof GroupAllocation);
    List<String> years = byAddress ? plan.units.forecasts().names() : List.of();
    expectNamesIfAny(measures, "forecasts", years);
    for (int year = 0; year < years.size(); year++) {
      forecast(measures.at("forecasts").at(years.get(year)), loads(year));
    }
    List<Regions> divisions = byAddress ? plan.study.geography().regions() : List.of();
    expectNamesIfAny(measures, "splits", divisions.stream().map(Regions::name).toList());
    for (Regions regions : divisions) {
      PublishedFigures splits = measures.at("splits").at(regions.name());
      RegionParts parts = new RegionParts(plan, regions);
      splits.expect("split", parts.split());
      splits.expect("parts", parts.parts());
      splits.expect("small_parts", parts.smallParts());
    }
  }

  private static void expectNamesIfAny(PublishedFigures measures, String field, List<String> due) {
    if (measures.has(field) || !due.isEmpty()) {
      measures.at(field).expectNames(due.stream());
    }
  }

  /** Absent where no district has a stated capacity. */
  static OptionalDouble inBand(Recount plan, double[] loads) {
    Settings.Band band = plan.study.settings().band();
    return plan.districts()
        .filter(site -> !Double.isNaN(plan.capacity(site)))
        .mapToDouble(site -> loads[site] / plan.capacity(site))
        .map(use -> use >= band.least() - BAND_MARGIN && use <= band.most() + BAND_MARGIN ? 1 : 0)
        .reduce(Double::sum);
  }

  /** By site; NaN without walk zones. */
  private double[] walkers() {
    double[] walkers = new double[plan.people.length];
    plan.study
        .geography()
        .walkZones()
        .ifPresentOrElse(
            zones ->
                plan.allocation.forEachPeople(
                    plan.units,
                    (unit, site, people) ->
                        walkers[site] += zones.contains(unit, site) ? people : 0),
            () -> Arrays.fill(walkers, Double.NaN));
    return walkers;
  }

  private double[] loads(int year) {
    Counts forecasts = plan.units.forecasts();
    double[] loads = new double[plan.people.length];
    if (plan.allocation instanceof SplitAssignment split) {
      split
          .parts()
          .forEach(
              part -> loads[part.district()] += part.share() * forecasts.at(part.unit(), year));
    } else {
      plan.allocation.forEachPeople(
          plan.units, (unit, site, today) -> loads[site] += forecasts.at(unit, year));
    }
    return loads;
  }

  private void forecast(PublishedFigures forecast, double[] loads) {
    forecast.expect("overflow", plan.overflow(site -> loads[site]));
    forecast.expect("in_band", inBand(plan, loads));
    bySite(forecast.at("people"), site -> loads[site]);
    bySite(forecast.at("use"), site -> loads[site] / plan.capacity(site));
  }

  private void bySite(PublishedFigures published, IntToDoubleFunction figure) {
    int[] sites =
        plan.districts().filter(site -> Double.isFinite(figure.applyAsDouble(site))).toArray();
    published.expectNames(Arrays.stream(sites).mapToObj(plan::id));
    Arrays.stream(sites)
        .forEach(site -> published.expect(plan.id(site), figure.applyAsDouble(site)));
  }
}
