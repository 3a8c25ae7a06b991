package org.plumbline.study.guess;

import java.util.List;

/** Tells a map of zones from a map of the small units that zones are made of. */
final class MapRole {
  private static final String UNIT =
      "planning|units?|blocks?|tabblock|precincts?|tracts?|cells?|parcels?|grid";
  private static final String ZONE =
      "zones?|districts?|boundar(y|ies)|attendance|catchments?|plan|schools?";

  private MapRole() {}

  /** Whether a column that is named for districts has a different one on most rows. */
  static boolean namesDistricts(Dataset map) {
    return map.columns().stream()
            .anyMatch(
                column ->
                    PlanSource.isNamedLikeOne(column)
                        && !Names.hasWord(column.name(), UNIT)
                        && !CountsGuess.isTotal(column)
                        && 2 * column.labels().size() > map.rows())
        && !Names.hasWord(map.stem(), UNIT);
  }

  /** How many of its columns put several rows in each district. */
  static long planColumns(Dataset map) {
    return map.columns().stream()
        .filter(
            column ->
                PlanSource.isNamedLikeOne(column)
                    && !CountsGuess.isTotal(column)
                    && column.classifiesRows())
        .filter(column -> 2 * column.labels().size() <= map.rows())
        .count();
  }

  static boolean isNamedForSchools(Dataset dataset) {
    return Names.hasWord(dataset.stem(), "schools?|sites?|campus(es)?");
  }

  static boolean isZones(Dataset map) {
    String title = map.stem();
    if (Names.hasWord(title, UNIT)) {
      return false;
    }
    boolean coded =
        map.ids().stream().anyMatch(id -> !id.isRowNumber() && id.is(".*(id|code|fips)\\d*"));
    boolean named = ColumnProfile.first(map.columns(), ".*name.*|label").isPresent();
    return namesDistricts(map)
        || Names.hasWord(title, ZONE)
        || PlanOrder.statesRole(title)
        || !DistrictKind.of(List.of(title)).isEmpty()
        || (named && !coded && planColumns(map) < 2)
        || map.ids().stream().allMatch(ColumnProfile::isRowNumber);
  }

  /** Whether a map with no counts is better as the units than the layer that has the counts. */
  static boolean isPlanningUnits(UnitsGuess map, Dataset counts, List<Dataset> datasets) {
    Dataset units = map.units();
    return units.table().hasPolygons()
        && !map.hasCounts()
        && !isZones(units)
        && (map.hasPlans()
            || datasets.stream()
                .anyMatch(
                    zones ->
                        zones.table().hasPolygons()
                            && !zones.isScenery()
                            && !zones.equals(counts)
                            && isZones(zones)
                            && zones.rows() < units.rows()
                            && (units.rows() > counts.rows()
                                || Names.hasWord(units.stem(), UNIT))));
  }
}
