package org.plumbline.study.plans;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.rows.JoinedRows;

/** Reads how much of each unit is land, from the Census Bureau's areas of land and water. */
final class LandShares {
  private LandShares() {}

  /** Each unit's share; 1 where the areas are not given, or where it has no land at all. */
  static double[] of(JoinedRows units) {
    double[] land = area(units, "aland", "arealand");
    double[] water = area(units, "awater", "areawatr", "areawater");
    return IntStream.range(0, land.length)
        .mapToDouble(
            unit -> land[unit] > 0 && water[unit] > 0 ? land[unit] / (land[unit] + water[unit]) : 1)
        .toArray();
  }

  /** The study did not ask for these columns, so doubts about their numbers are not reported. */
  private static double[] area(JoinedRows units, String... names) {
    return units
        .usual(
            Stream.of(names)
                .flatMap(name -> Stream.of(name + "20", name, name + "10", name + "00"))
                .toList())
        .map(column -> column.numbers(new Diagnostics()))
        .orElseGet(() -> new double[units.count()]);
  }
}
