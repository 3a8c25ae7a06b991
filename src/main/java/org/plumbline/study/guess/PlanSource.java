package org.plumbline.study.guess;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.table.CellText;
import org.plumbline.study.plans.NamedAssignment;
import org.plumbline.study.rows.IdIndex;

/**
 * Something in the files that could be a plan.
 *
 * @param column the column that names the districts
 * @param origin the dataset that has that column
 * @param isFile whether the origin is a map of zones or a table of assignments, and not the units
 *     or a table joined to them
 */
record PlanSource(ColumnProfile column, Dataset origin, boolean isFile, Set<String> labels) {
  static final String ELECTORAL =
      "(cd|sld[ul]|sen|hd|sd)(fp|st|d|ist|dist)?\\d*|.*(hdist|congress|senate|house|assembly|legis|council|enacted).*|wards?\\d*";
  static final String GENERAL =
      ".*((?<!u)plan(?![dt]$)|opt|zone|school|scenario|propos|current|existing|assign|attendance|catchment|district).*|(es|ms|hs|alt|map|dist)\\d*|.*dist";

  static PlanSource ofColumn(ColumnProfile column, UnitsGuess units) {
    return new PlanSource(column, units.origin(column), false, column.labels());
  }

  Optional<Dataset> file() {
    return Optional.of(origin).filter(any -> isFile);
  }

  static boolean isNamedLikeOne(ColumnProfile column) {
    return column.is(ELECTORAL + "|" + GENERAL)
        && !column.is(".*(distance|pop|score|type|level|count)s?");
  }

  /** A table of unit and district, and little else. */
  static Optional<PlanSource> ofTable(KeyedDataset keyed, UnitsGuess unitsGuess) {
    List<ColumnProfile> others = keyed.others();
    if (others.size() != 1
        || keyed.key().parts().size() > 1
        || keyed.dataset().table().hasShapes()) {
      return Optional.empty();
    }
    Set<String> labels = new LinkedHashSet<>(others.get(0).labels());
    if (unitsGuess.id().essences().contains(IdIndex.normalized(keyed.key().name()))
        && !NamedAssignment.label(others.get(0).name()).isEmpty()) {
      labels.add(others.get(0).name());
    }
    return Optional.of(new PlanSource(others.get(0), keyed.dataset(), true, labels))
        .filter(plan -> plan.column.classifiesRows() || labels.size() == 2);
  }

  /** Everything that it is called, the most particular first. */
  List<String> titles() {
    return Stream.concat(isFile ? Stream.of() : Stream.of(column.name()), origin.titles().stream())
        .toList();
  }

  String description() {
    return isFile ? origin.description() : column.name();
  }

  /** The empty string if nothing tells. */
  String kind() {
    Optional<String> layer =
        origin
            .where()
            .filter(rows -> !PlanOrder.separatesPlans(rows.getKey(), rows.getValue()))
            .map(Map.Entry::getValue);
    if (layer.isPresent()) {
      String level = DistrictKind.of(List.of(layer.get()));
      return level.isEmpty() ? CellText.fold(layer.get()) : level;
    }
    // A table of units is named for them, as in "precincts", and not for its districts.
    boolean narrow = isFile || origin.columns().size() <= 3;
    String named =
        DistrictKind.of(
            Stream.concat(
                    narrow ? titles().stream().limit(3) : Stream.of(), Stream.of(column.name()))
                .toList());
    return named.isEmpty() && !isNumbered() ? DistrictKind.ofSchools(labels) : named;
  }

  boolean isOfAnotherKind(PlanSource other) {
    return !kind().isEmpty() && !other.kind().isEmpty() && !kind().equals(other.kind());
  }

  boolean isElectoral() {
    return column.is(ELECTORAL)
        || Stream.of(CellText.fold(titles().get(0)).split("[^a-z0-9]+"))
            .anyMatch(word -> word.matches(ELECTORAL));
  }

  boolean isNumbered() {
    return labels.stream().map(IdIndex::normalized).allMatch(label -> label.matches("\\d{1,4}"));
  }

  /** Whether they could be plans for the same districts. Numbers say nothing but how many. */
  boolean isAlternativeTo(PlanSource other) {
    int fewer = Math.min(labels.size(), other.labels.size());
    int more = Math.max(labels.size(), other.labels.size());
    if (isNumbered() && other.isNumbered()) {
      return (5 * fewer >= 4 * more || more - fewer == 1) && !isOfAnotherKind(other);
    }
    return 2 * labels.stream().filter(other.labels::contains).count() > more;
  }

  /** Each unit's district; a map of zones places a unit by one point. Empty if that is unknown. */
  List<String> districts(UnitsGuess units) {
    if (isFile && origin.table().hasPolygons()) {
      return Shapes.rowsAt(Shapes.points(units.units()), origin).stream()
          .map(rows -> rows.isEmpty() ? "" : column.cell(rows.get(0)))
          .toList();
    }
    ColumnProfile key = units.keyOf(origin);
    Map<String, String> byUnit = new HashMap<>();
    IntStream.range(0, origin.rows())
        .forEach(row -> byUnit.put(IdIndex.normalized(key.cell(row)), column.cell(row)));
    return units
        .id()
        .cells()
        .map(unit -> byUnit.getOrDefault(IdIndex.normalized(unit), ""))
        .toList();
  }

  void write(StudyText text, String id, UnitsGuess unitsGuess) {
    text.section(
        id,
        labels.size() + " districts",
        () -> {
          if (!isFile) {
            text.put("column", unitsGuess.spelling(column));
          } else if (!origin.table().hasPolygons()) {
            origin.cite(text, "a table of units and their districts");
          } else {
            origin.cite(text, "a map of zones; each unit goes to the zone that covers most of it");
            if (origin.columns().stream()
                .allMatch(each -> each.cells().allMatch(cell -> cell.matches("0?")))) {
              text.comment("The zones have no names, so they are numbered by row.");
            } else if (column.parts().isEmpty()) {
              text.guess("id", "row", "no column names the zones, so they are numbered by row");
            } else {
              text.guess("id", column.name(), "names the zones, as in " + labels.iterator().next());
            }
          }
        });
  }
}
