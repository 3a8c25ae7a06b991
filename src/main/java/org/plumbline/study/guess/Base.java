package org.plumbline.study.guess;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.format.InputException;

/** The file of units, its column of ids, and the other files that have a row for each unit. */
record Base(Dataset units, Attribute id, List<Link> links) {
  private static final int IDS_TRIED = 6;

  /** The units are the longest table of people, or the map that goes with it. */
  static Base choose(List<Dataset> datasets) {
    List<Dataset> usable =
        datasets.stream()
            .filter(
                dataset ->
                    dataset.rows() > 0 && !dataset.columns().isEmpty() && !dataset.isScenery())
            .toList();
    Dataset longest =
        usable.stream()
            .max(
                Comparator.comparing(
                        (Dataset dataset) ->
                            People.areCountedIn(dataset) && !Sites.describesBuildings(dataset))
                    .thenComparing(
                        dataset ->
                            dataset.isMap()
                                && !Sites.describesBuildings(dataset)
                                && dataset.columns().stream().anyMatch(Attribute::isCount))
                    .thenComparing(Dataset::rows))
            .orElseThrow(
                () ->
                    new InputException(
                        "None of these files is a table or a map of units. Give a file with a row for each block, precinct or other small area."));
    return usable.stream()
        .filter(
            dataset ->
                !longest.isMap()
                    && !dataset.equals(longest)
                    && (dataset.isMap() || (dataset.isLocated() && !longest.isLocated())))
        .map(map -> of(map, usable))
        .filter(base -> base.links.stream().anyMatch(link -> link.dataset().equals(longest)))
        .max(
            Comparator.comparing((Base base) -> base.units.isMap())
                .thenComparing(base -> base.units.rows()))
        .orElseGet(() -> of(longest, usable));
  }

  /** Of the columns that could be ids, the one that most other files share. */
  private static Base of(Dataset units, List<Dataset> datasets) {
    List<Attribute> ids =
        units.ids().isEmpty()
            ? List.of(Attribute.first(units.columns(), "geoid\\d*", ".*id", ".*").orElseThrow())
            : units.ids();
    return ids.stream()
        .limit(IDS_TRIED)
        .map(
            id ->
                new Base(
                    units,
                    id,
                    datasets.stream()
                        .filter(other -> !other.equals(units))
                        .flatMap(other -> Link.find(id, other).stream())
                        .toList()))
        .max(Comparator.comparingInt(base -> base.links.size()))
        .orElseThrow();
  }

  /** The columns of each file. Joined tables come first, since they were added on purpose. */
  List<List<Attribute>> tables() {
    return Stream.concat(
            links.stream().map(Link::others),
            Stream.of(units.columns().stream().filter(column -> !column.equals(id)).toList()))
        .toList();
  }

  List<Attribute> columns() {
    return tables().stream().flatMap(List::stream).toList();
  }

  /** How the study file must name a column: with its file, if another has one of that name. */
  String spelling(Attribute column) {
    long namesakes =
        Stream.concat(Stream.of(units), links.stream().map(Link::dataset))
            .flatMap(dataset -> dataset.columns().stream())
            .filter(other -> other.name().equals(column.name()))
            .count();
    return namesakes > 1 ? column.file() + ":" + column.name() : column.name();
  }

  /** This base with only the links that supply one of these columns. */
  Base joining(Collection<Attribute> used) {
    return new Base(
        units,
        id,
        links.stream().filter(link -> link.others().stream().anyMatch(used::contains)).toList());
  }
}
