package org.plumbline.audit.privacy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.measures.Forecast;
import org.plumbline.measures.Measures;
import org.plumbline.measures.TravelSpread;
import org.plumbline.model.Study;
import org.plumbline.model.Trips;

/** The public form of one plan's companion measures. */
final class PublicMeasures {
  private final Study study;
  private final Precision precision;
  private final PlanAudit plan;
  private final Measures exact;
  private final DistrictCounts counts;

  PublicMeasures(Study study, Precision precision, PlanAudit plan) {
    this.study = study;
    this.precision = precision;
    this.plan = plan;
    exact = plan.measures();
    counts = new DistrictCounts(precision, exact);
  }

  Measures measures() {
    List<DistrictMeasures> districts = exact.byDistrict().stream().map(this::district).toList();
    return new RoundedCopy<>(precision, exact)
        .with("byDistrict", districts)
        .with(
            "sizeDeviation",
            districts.stream().mapToDouble(each -> Math.abs(each.sizeDeviation())).max().orElse(0))
        .with(
            "reach",
            study.settings().reach().isPresent()
                ? exact.reach()
                : exact.reach().stream().map(Precision::percentile).findFirst())
        .with("forecasts", forecasts())
        .with("travelByGroup", travelByGroup())
        .build();
  }

  private DistrictMeasures district(DistrictMeasures district) {
    double meanSize = precision.count(exact.people()) / exact.districts();
    RoundedCopy<DistrictMeasures> copy =
        new RoundedCopy<>(precision, district)
            .with("groups", counts.groups(district.id()))
            .with("value", district.value())
            .with("use", use(district, district.people()))
            .with(
                "sizeDeviation",
                meanSize > 0 ? precision.count(district.people()) / meanSize - 1 : 0.0);
    if (counts.isSmall(district.id())) {
      copy.with("fundingPerPerson", OptionalDouble.empty())
          .with("meanTravel", OptionalDouble.empty());
    }
    return copy.build();
  }

  /** With the capacity, an exact use would give the exact count back. */
  private OptionalDouble use(DistrictMeasures district, double people) {
    return district.use().isPresent()
        ? OptionalDouble.of(precision.count(people) / district.capacity().orElseThrow())
        : OptionalDouble.empty();
  }

  private Map<String, Forecast> forecasts() {
    Map<String, Forecast> shown = new LinkedHashMap<>();
    exact.forecasts().forEach((year, forecast) -> shown.put(year, forecast(forecast)));
    return shown;
  }

  private Forecast forecast(Forecast forecast) {
    Map<String, Double> uses = new LinkedHashMap<>();
    for (DistrictMeasures district : exact.byDistrict()) {
      use(district, forecast.people().getOrDefault(district.id(), 0.0))
          .ifPresent(use -> uses.put(district.id(), use));
    }
    return new RoundedCopy<>(precision, forecast).with("use", uses).build();
  }

  private Map<String, TravelSpread> travelByGroup() {
    Map<String, TravelSpread> shown = new LinkedHashMap<>();
    exact
        .travelByGroup()
        .forEach((group, spread) -> spread(group, spread).ifPresent(it -> shown.put(group, it)));
    return shown;
  }

  private Optional<TravelSpread> spread(String group, TravelSpread spread) {
    int column = study.units().groups().names().indexOf(group);
    Trips trips =
        Trips.ofGroup(study.units(), study.travel().orElseThrow(), plan.allocation(), column);
    if (!precision.allowsPercentiles(trips.people())) {
      return Optional.empty();
    }
    double shortest = trips.quantile(precision.minCount() / trips.people());
    double longest = trips.quantile(1 - (precision.minCount() - 1) / trips.people());
    List<Double> quantiles =
        spread.quantiles().stream()
            .map(trip -> Precision.percentile(Math.max(shortest, Math.min(longest, trip))))
            .toList();
    return Optional.of(new RoundedCopy<>(precision, spread).with("quantiles", quantiles).build());
  }
}
