package org.plumbline.study.guess;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.format.InputException;

/** The file of units, its column of ids, and the other files that have a row for each unit. */
record UnitsGuess(Dataset units, ColumnProfile id, List<KeyedDataset> links) {
  private static final int IDS_TRIED = 6;

  /**
   * A map with this many times the rows of any table of people is finer, even if it counts none.
   */
  private static final int MUCH_FINER = 5;

  /** The units are the finest areas that there are, and had better have people. */
  static UnitsGuess choose(List<Dataset> datasets) {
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
                        "None of these files is a table or a map of units. Give a file with a row for each block, precinct or other small area."))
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
    List<ColumnProfile> ids =
        units.ids().isEmpty()
            ? List.of(ColumnProfile.first(units.columns(), "geoid\\d*", ".*id", ".*").orElseThrow())
            : units.ids();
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
                        .toList()))
        .max(Comparator.comparingInt(unitsGuess -> unitsGuess.links.size()))
        .orElseThrow();
  }

  /** The columns of each file. Joined tables come first, since they were added on purpose. */
  List<List<ColumnProfile>> tables() {
    return Stream.concat(
            links.stream().map(KeyedDataset::others),
            Stream.of(units.columns().stream().filter(column -> !column.equals(id)).toList()))
        .toList();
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
        Stream.concat(Stream.of(units), links.stream().map(KeyedDataset::dataset))
            .flatMap(dataset -> dataset.columns().stream())
            .filter(other -> other.name().equals(column.name()))
            .count();
    return namesakes > 1 ? column.file() + ":" + column.name() : column.name();
  }

  /** This base with only the links that supply one of these columns. */
  UnitsGuess joining(Collection<ColumnProfile> used) {
    return new UnitsGuess(
        units,
        id,
        links.stream().filter(link -> link.others().stream().anyMatch(used::contains)).toList());
  }
}
