package org.plumbline.study.guess;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.format.InputException;

/**
 * The file of units and its column of ids.
 *
 * @param links the other files that have a row for each unit
 * @param located counts that are joined by location
 */
record UnitsGuess(
    Dataset units, ColumnProfile id, List<KeyedDataset> links, Optional<LocatedCounts> located) {
  private static final int IDS_TRIED = 6;

  /**
   * A map with this many times the rows of any table of people is finer, even if it counts none.
   */
  private static final int MUCH_FINER = 5;

  /**
   * The finest areas that have counts; but a district's own planning units come first, and counts
   * are then brought onto them by location.
   */
  static UnitsGuess choose(List<Dataset> datasets) {
    List<Dataset> areas = datasets.stream().filter(dataset -> !Roster.isOne(dataset)).toList();
    UnitsGuess finest = finest(areas);
    boolean movable =
        finest.units.isLocated()
            && finest.hasCounts()
            && !finest.hasPlans()
            && finest.links.stream()
                .map(KeyedDataset::dataset)
                .noneMatch(CountsGuess::areCountedIn);
    return areas.stream()
        .filter(
            map ->
                movable
                    && map.isMap()
                    && !map.columns().isEmpty()
                    && !map.isScenery()
                    && !finest.isLinkedTo(map))
        .map(map -> of(map, areas))
        .filter(map -> MapRole.isPlanningUnits(map, finest.units, areas))
        .sorted(
            Comparator.comparing((UnitsGuess map) -> !map.hasPlans())
                .thenComparing(map -> -map.units.rows()))
        .map(map -> map.withLocatedCounts(datasets))
        .filter(map -> map.located.isPresent())
        .findFirst()
        .orElseGet(() -> finest.withLocatedCounts(datasets));
  }

  private UnitsGuess withLocatedCounts(List<Dataset> datasets) {
    if (!units.table().hasPolygons()) {
      return this;
    }
    boolean counted = hasCounts();
    return new UnitsGuess(
        units,
        id,
        links,
        LocatedCounts.find(
            datasets.stream()
                .filter(
                    other ->
                        counted
                            ? Roster.isOne(other) && new Roster(other).isExplicit()
                            : !other.equals(units))
                .toList()));
  }

  private static UnitsGuess finest(List<Dataset> datasets) {
    List<Dataset> usable =
        datasets.stream()
            .filter(
                dataset ->
                    dataset.rows() > 0 && !dataset.columns().isEmpty() && !dataset.isScenery())
            .toList();
    List<Dataset> counting = usable.stream().filter(CountsGuess::areCountedIn).toList();
    List<Dataset> likely =
        usable.stream().filter(dataset -> dataset.isMap() || counting.contains(dataset)).toList();
    return (likely.isEmpty() ? usable : likely)
        .stream()
            .map(
                dataset ->
                    Map.entry(placed(dataset, usable), counting.contains(dataset) ? MUCH_FINER : 1))
            .max(
                Comparator.comparing(
                        (Map.Entry<UnitsGuess, Integer> choice) ->
                            !SitesGuess.describesBuildings(choice.getKey().units))
                    .thenComparing(
                        choice -> (long) choice.getValue() * choice.getKey().units.rows()))
            .orElseThrow(
                () ->
                    new InputException(
                        "None of these files is a table or a map of units. Give a file with a row for each block, precinct or other small area. A roster needs a map of such areas, or of the zones."))
            .getKey();
  }

  /** The map that goes with a table, if there is one; or else the table itself. */
  private static UnitsGuess placed(Dataset table, List<Dataset> datasets) {
    return datasets.stream()
        .filter(
            other -> !table.isMap() && (other.isMap() || (other.isLocated() && !table.isLocated())))
        .map(map -> of(map, datasets))
        .filter(unitsGuess -> unitsGuess.isLinkedTo(table))
        .max(
            Comparator.comparing((UnitsGuess unitsGuess) -> unitsGuess.units.isMap())
                .thenComparing(unitsGuess -> unitsGuess.units.rows()))
        .orElseGet(() -> of(table, datasets));
  }

  /** Of the columns that could be ids, the one that most other files share. */
  private static UnitsGuess of(Dataset units, List<Dataset> datasets) {
    List<ColumnProfile> keys = units.keys();
    List<ColumnProfile> ids =
        keys.isEmpty()
            ? List.of(ColumnProfile.first(units.columns(), "geoid\\d*", ".*id", ".*").orElseThrow())
            : keys;
    return ids.stream()
        .limit(IDS_TRIED)
        .map(
            id ->
                new UnitsGuess(
                    units,
                    id,
                    datasets.stream()
                        .filter(other -> !other.equals(units))
                        .flatMap(other -> KeyedDataset.find(id, other).stream())
                        .toList(),
                    Optional.empty()))
        .max(Comparator.comparingInt(unitsGuess -> unitsGuess.links.size()))
        .orElseThrow();
  }

  /** The columns of each file. Joined tables come first, since they were added on purpose. */
  List<List<ColumnProfile>> tables() {
    return Stream.of(
            located.stream().map(LocatedCounts::columns),
            links.stream().map(KeyedDataset::others),
            Stream.of(units.columns().stream().filter(column -> !column.equals(id)).toList()))
        .flatMap(Function.identity())
        .toList();
  }

  private Stream<Dataset> keyed() {
    return Stream.concat(Stream.of(units), links.stream().map(KeyedDataset::dataset));
  }

  boolean hasCounts() {
    return keyed().anyMatch(CountsGuess::areCountedIn);
  }

  /** Whether a column or a table of assignments gives the units' districts. */
  boolean hasPlans() {
    return keyed().anyMatch(dataset -> MapRole.planColumns(dataset) > 0)
        || links.stream()
            .anyMatch(
                link ->
                    !CountsGuess.areCountedIn(link.dataset())
                        && PlanSource.ofTable(link, this).isPresent());
  }

  /** Whether the zones themselves stand in as the units, for want of a finer map. */
  boolean areZones() {
    return located.isPresent() && MapRole.isZones(units);
  }

  /** Whether the column is summed by location. */
  boolean isSummed(ColumnProfile column) {
    return located.filter(counts -> counts.source().columns().contains(column)).isPresent();
  }

  /** The units' file or the joined table that has this column. */
  Dataset origin(ColumnProfile column) {
    return keyed().filter(dataset -> dataset.columns().contains(column)).findFirst().orElse(units);
  }

  /** The column of unit ids in the units' file or a joined table. */
  ColumnProfile keyOf(Dataset dataset) {
    return links.stream()
        .filter(link -> link.dataset().equals(dataset))
        .map(KeyedDataset::key)
        .findFirst()
        .orElse(id);
  }

  boolean isLinkedTo(Dataset dataset) {
    return links.stream().anyMatch(link -> link.dataset().equals(dataset));
  }

  List<ColumnProfile> columns() {
    return tables().stream().flatMap(List::stream).toList();
  }

  /** How the study file must name a column: with its file, if another has one of that name. */
  String spelling(ColumnProfile column) {
    long namesakes =
        Stream.concat(keyed(), located.stream().map(LocatedCounts::source))
            .flatMap(dataset -> dataset.columns().stream())
            .filter(other -> other.name().equals(column.name()))
            .count();
    return namesakes > 1 ? column.file() + ":" + column.name() : column.name();
  }

  /** These units with only the links that supply one of these columns. */
  UnitsGuess joining(Collection<ColumnProfile> used) {
    return new UnitsGuess(
        units,
        id,
        links.stream().filter(link -> link.others().stream().anyMatch(used::contains)).toList(),
        located);
  }
}
