package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.format.table.CellText;
import org.plumbline.study.plans.NamedAssignment;
import org.plumbline.study.rows.IdIndex;

/**
 * Something in the files that could be a plan.
 *
 * @param column the column that names the districts
 * @param file the map of zones or the table of assignments; absent for a column of the units
 */
record PlanSource(ColumnProfile column, Optional<Dataset> file, Set<String> labels) {
  private static final String ELECTORAL =
      "(cd|sld[ul]|sen|hd|sd)(fp|st|d|ist|dist)?\\d*|.*(hdist|congress|senate|house|assembly|legis|council|enacted).*|wards?\\d*";
  private static final String GENERAL =
      ".*((?<!u)plan(?![dt]$)|opt|zone|school|scenario|propos|current|existing|assign|attendance|catchment|district).*|(es|ms|hs|alt|map|dist)\\d*|.*dist";
  private static final String EARLIER =
      "(?i).*(current|existing|today|before|baseline|status.?quo).*|old.*|now";

  static PlanSource ofColumn(ColumnProfile column) {
    return new PlanSource(column, Optional.empty(), column.labels());
  }

  static boolean isNamedLikeOne(ColumnProfile column) {
    return column.is(ELECTORAL + "|" + GENERAL)
        && !column.is(".*(distance|pop|score|type|level|count)s?");
  }

  /** A table of unit and district, and little else. */
  static Optional<PlanSource> ofTable(KeyedDataset keyed, UnitsGuess unitsGuess) {
    List<ColumnProfile> others = keyed.others();
    if (others.size() != 1 || keyed.dataset().table().hasShapes()) {
      return Optional.empty();
    }
    Set<String> labels = new LinkedHashSet<>(others.get(0).labels());
    if (unitsGuess.id().essences().contains(IdIndex.essence(keyed.key().name()))
        && !NamedAssignment.label(others.get(0).name()).isEmpty()) {
      labels.add(others.get(0).name());
    }
    return Optional.of(new PlanSource(others.get(0), Optional.of(keyed.dataset()), labels))
        .filter(plan -> plan.column.classifiesRows() || labels.size() == 2);
  }

  /** A map of zones, once for each column that could name them, the likeliest first. */
  static List<PlanSource> ofZones(Dataset zones) {
    List<String> usual =
        List.of(
            ".*(school|schnam|zone|district|dist|ward).*nam.*|schnam|name(lsad)?\\d*|label",
            ELECTORAL + "|" + GENERAL + "|ncessch",
            ".*name.*|folder",
            ".*id\\d*");
    int most =
        zones.columns().stream()
            .filter(column -> !column.isRowNumber())
            .mapToInt(column -> column.labels().size())
            .max()
            .orElse(0);
    return zones.columns().stream()
        .filter(column -> column.labels().size() > 1 && !column.is("shape.*|description"))
        .sorted(
            Comparator.comparing(ColumnProfile::isRowNumber)
                .thenComparing(column -> 4 * column.labels().size() < most)
                // The Census Bureau marks ground in no district by its code, but still gives it a
                // name.
                .thenComparing(column -> column.cells().noneMatch(cell -> cell.matches("Z{2,}")))
                .thenComparingLong(
                    column -> usual.stream().takeWhile(pattern -> !column.is(pattern)).count())
                .thenComparing(ColumnProfile::isNumeric))
        .map(column -> new PlanSource(column, Optional.of(zones), column.labels()))
        .toList();
  }

  String name() {
    return file.map(Dataset::stem).orElse(column.name());
  }

  boolean isElectoral() {
    return column.is(ELECTORAL)
        || Stream.of(CellText.fold(name()).split("[^a-z0-9]+"))
            .anyMatch(word -> word.matches(ELECTORAL));
  }

  boolean isEarlier() {
    return name().matches(EARLIER);
  }

  boolean isNumbered() {
    return labels.stream().map(IdIndex::essence).allMatch(label -> label.matches("\\d{1,4}"));
  }

  /** Whether they could be plans for the same districts. Numbers say nothing but how many. */
  boolean isAlternativeTo(PlanSource other) {
    int fewer = Math.min(labels.size(), other.labels.size());
    int more = Math.max(labels.size(), other.labels.size());
    if (isNumbered() && other.isNumbered()) {
      return 5 * fewer >= 4 * more || more - fewer == 1;
    }
    return 2 * labels.stream().filter(other.labels::contains).count() > more;
  }

  void write(StudyText text, String id, UnitsGuess unitsGuess) {
    text.section(
        id,
        labels.size() + " districts",
        () -> {
          if (file.isEmpty()) {
            text.put("column", unitsGuess.spelling(column));
          } else if (file.get().table().hasPolygons()) {
            file.get()
                .cite(text, "a map of zones; each unit goes to the zone that covers most of it");
            text.guess("id", column.name(), "names the zones, as in " + labels.iterator().next());
          } else {
            file.get().cite(text, "a table of units and their districts");
          }
        });
  }
}
