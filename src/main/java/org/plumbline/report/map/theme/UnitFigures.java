package org.plumbline.report.map.theme;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.criteria.RegionFinding;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;
import org.plumbline.report.map.layer.PlanLayer;

/** One figure for each unit. It is NaN where a unit has none, and empty where a plan has none. */
final class UnitFigures {
  private final Study study;
  private final Units units;

  UnitFigures(Study study) {
    this.study = study;
    units = study.units();
  }

  /** A divided unit has no one trip, and the mean of its trips would disclose its shares. */
  double[] trips(Travel travel, PlanLayer layer) {
    if (!layer.keepsUnitsWhole() || layer.districts() > study.sites().size()) {
      return new double[0];
    }
    Assignment main = layer.main();
    return each(unit -> main.places(unit) ? travel.cost(unit, main.district(unit)) : Double.NaN);
  }

  double[] disputes(PlanLayer layer, List<PlanLayer> given) {
    return each(
        unit -> {
          double others =
              given.stream().filter(other -> layer.placesOtherwise(other, unit)).count();
          return others > 0 ? others / (given.size() - 1) : Double.NaN;
        });
  }

  double[] strongest(PlanLayer layer, String side) {
    return Arrays.stream(
            localFigures(layer, localLayer -> localLayer.strongest().getOrDefault(side, List.of())))
        .map(strength -> strength > 0 ? strength : Double.NaN)
        .toArray();
  }

  double[] localFigures(PlanLayer layer, Function<RegionFinding.Layer, List<Double>> column) {
    List<Double> values =
        layer
            .plan()
            .finding(RegionFinding.class)
            .map(RegionFinding::layer)
            .map(column)
            .orElse(List.of());
    return values.isEmpty()
        ? new double[0]
        : each(unit -> layer.main().places(unit) ? values.get(unit) : Double.NaN);
  }

  double[] districtMeans(PlanLayer layer, double[] byUnit) {
    if (byUnit.length == 0) {
      return byUnit;
    }
    double[] sums = new double[layer.districts()];
    layer
        .main()
        .forEachPeople(units, (unit, district, people) -> sums[district] += people * byUnit[unit]);
    double[] people = layer.figures(row -> OptionalDouble.of(row.people()));
    Arrays.setAll(sums, district -> sums[district] / people[district]);
    return sums;
  }

  double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, units.count()).mapToDouble(value).toArray();
  }
}
