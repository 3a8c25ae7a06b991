package org.plumbline.measures;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Regions;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;

/**
 * The figures by which a board judges a plan, beside today's seats: forecasts, walkers and splits.
 */
final class BoardMeasures {
  private final Study study;
  private final Allocation allocation;
  private final double[] walkers;

  BoardMeasures(Study study, Allocation allocation) {
    this.study = study;
    this.allocation = allocation;
    walkers = new double[study.sites().size()];
    study
        .geography()
        .walkZones()
        .ifPresent(
            zones ->
                allocation.forEachPeople(
                    study.units(),
                    (unit, district, people) ->
                        walkers[district] += zones.contains(unit, district) ? people : 0));
  }

  OptionalDouble walkers() {
    return ifWalkZones(Arrays.stream(walkers).sum());
  }

  OptionalDouble walkers(int district) {
    return ifWalkZones(walkers[district]);
  }

  private OptionalDouble ifWalkZones(double people) {
    return study.geography().walkZones().isPresent()
        ? OptionalDouble.of(people)
        : OptionalDouble.empty();
  }

  /** None for an allocation by group, which places today's people and not addresses. */
  Map<String, Forecast> forecasts(int[] districts) {
    Counts years = allocation instanceof GroupAllocation ? Counts.NONE : study.units().forecasts();
    Map<String, Forecast> forecasts = new LinkedHashMap<>();
    for (int year = 0; year < years.size(); year++) {
      double[] loads = new double[study.sites().size()];
      for (SplitAssignment.UnitShare part : shares()) {
        loads[part.district()] += part.share() * years.at(part.unit(), year);
      }
      forecasts.put(
          years.names().get(year),
          new SeatUse(study, districts, district -> loads[district]).asForecast());
    }
    return forecasts;
  }

  /** None for an allocation by group, which draws no lines. */
  Map<String, Splits> splits(Tally tally) {
    Map<String, Splits> splits = new LinkedHashMap<>();
    if (!(allocation instanceof GroupAllocation)) {
      study
          .geography()
          .regions()
          .forEach(regions -> splits.put(regions.name(), splits(regions, tally)));
    }
    return splits;
  }

  private Splits splits(Regions regions, Tally tally) {
    List<Map<Integer, Double>> partsByRegion =
        Stream.<Map<Integer, Double>>generate(HashMap::new).limit(regions.names().size()).toList();
    for (SplitAssignment.UnitShare part : shares()) {
      int region = regions.of(part.unit());
      if (region != Regions.NONE && part.share() > 0) {
        partsByRegion
            .get(region)
            .merge(part.district(), part.share() * study.units().people(part.unit()), Double::sum);
      }
    }
    List<Map<Integer, Double>> split =
        partsByRegion.stream().filter(parts -> parts.size() > 1).toList();
    long small =
        split.stream()
            .flatMap(parts -> parts.entrySet().stream())
            .filter(part -> Splits.isSmall(part.getValue(), tally.people(part.getKey())))
            .count();
    return new Splits(split.size(), partsByRegion.stream().mapToInt(Map::size).sum(), (int) small);
  }

  private List<SplitAssignment.UnitShare> shares() {
    return allocation instanceof Assignment whole
        ? whole
            .placed()
            .mapToObj(unit -> new SplitAssignment.UnitShare(unit, whole.district(unit), 1))
            .toList()
        : ((SplitAssignment) allocation).parts();
  }
}
