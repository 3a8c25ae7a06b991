package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Counts that are on other shapes, on points or in a roster, and are summed onto the units.
 *
 * @param weights a finer layer by whose people polygons are shared out
 */
record LocatedCounts(Dataset source, Optional<Roster> roster, Optional<Dataset> weights) {
  /** A roster if there is one; else the layer with groups, then with the most rows. */
  static Optional<LocatedCounts> find(List<Dataset> datasets) {
    Optional<Dataset> roster = datasets.stream().filter(Roster::isOne).findFirst();
    if (roster.isPresent()) {
      return roster.map(
          people -> new LocatedCounts(people, Optional.of(new Roster(people)), Optional.empty()));
    }
    List<Dataset> layers =
        datasets.stream()
            .filter(
                layer -> layer.isLocated() && !layer.isScenery() && CountsGuess.areCountedIn(layer))
            .filter(
                layer -> !SitesGuess.describesBuildings(layer) && !MapRole.namesDistricts(layer))
            .filter(layer -> !MapRole.isNamedForSchools(layer))
            // Percentages cannot be summed.
            .filter(layer -> groups(layer).filter(GroupsGuess::areShares).isEmpty())
            .toList();
    return layers.stream()
        .max(
            Comparator.comparing((Dataset layer) -> groups(layer).isPresent())
                .thenComparing(Dataset::rows))
        .map(
            source ->
                new LocatedCounts(
                    source,
                    Optional.empty(),
                    layers.stream()
                        .filter(
                            finer ->
                                source.table().hasPolygons() && finer.rows() >= 2 * source.rows())
                        .filter(finer -> CountsGuess.total(finer.columns()).isPresent())
                        .max(Comparator.comparing(Dataset::rows))));
  }

  private static Optional<GroupsGuess> groups(Dataset layer) {
    return GroupsGuess.find(List.of(layer.columns()), false);
  }

  /** The columns that can be summed. A roster's are counted instead. */
  List<ColumnProfile> columns() {
    return roster.isPresent()
        ? List.of()
        : source.columns().stream().filter(ColumnProfile::isCount).toList();
  }

  List<Dataset> datasets() {
    return Stream.concat(Stream.of(source), weights.stream()).toList();
  }

  void write(StudyText text) {
    source.cite(text, roster.isPresent() ? "a row for each person" : "counts on other shapes");
    text.guess(
        "by",
        "location",
        !source.table().hasPolygons()
            ? "each row is counted in the unit that it lies in"
            : "each shape's counts are shared among the units by "
                + (weights.isPresent() ? "people" : "area"));
    source.locate(text);
    List<String> counted = roster.map(Roster::counted).orElse(List.of());
    if (counted.size() == 1) {
      text.put("count", counted.get(0));
    } else if (!counted.isEmpty()) {
      text.put("count", counted);
    }
    weights.ifPresent(
        finer ->
            text.section(
                "weights",
                () -> {
                  finer.cite(text, "finer counts, which show where people live within each shape");
                  text.put("population", CountsGuess.total(finer.columns()).orElseThrow().name());
                  finer.locate(text);
                }));
  }
}
