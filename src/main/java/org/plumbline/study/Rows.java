package org.plumbline.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.Table;
import org.plumbline.format.Text;

/** Chosen rows of one table, with the rows of other tables joined to them. */
final class Rows {
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and a list would box a million rows.
  private record Part(Table table, int[] rowOf) {}

  private final List<Part> parts;

  private Rows(List<Part> parts) {
    this.parts = parts;
  }

  static Rows of(Table table) {
    return new Rows(List.of(new Part(table, IntStream.range(0, table.rows()).toArray())));
  }

  /** The first table. */
  Table table() {
    return parts.get(0).table();
  }

  int count() {
    return parts.get(0).rowOf().length;
  }

  /** The item's row in the first table. */
  int row(int item) {
    return parts.get(0).rowOf()[item];
  }

  List<Geometry> shapes() {
    return Arrays.stream(parts.get(0).rowOf()).mapToObj(table()::shape).toList();
  }

  Rows join(Table table, int[] rowOf) {
    return new Rows(Stream.concat(parts.stream(), Stream.of(new Part(table, rowOf))).toList());
  }

  Rows keep(IntPredicate wanted) {
    int[] items = IntStream.range(0, count()).filter(wanted).toArray();
    return new Rows(
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.table(),
                        Arrays.stream(items).map(item -> part.rowOf()[item]).toArray()))
            .toList());
  }

  boolean has(String name) {
    return !candidates(name).isEmpty();
  }

  /** The first column that has one of these names, tried in order. */
  Optional<Field> usual(List<String> names) {
    return names.stream().flatMap(name -> candidates(name).stream()).findFirst();
  }

  Optional<Field> optional(Entry key) {
    return key.text().map(name -> field(name, key));
  }

  /** The column that a section's {@code id} names, or else the one called "id". */
  Field ids(Entry section) {
    Entry key = section.at("id");
    return optional(key)
        .or(() -> usual(List.of("id")))
        .orElseThrow(
            () ->
                key.fault(
                    "missing. Name the column of ids in %s, which has %s.",
                    table().name(), Names.some(table().columnNames(), 40)));
  }

  /** The column of this name, which {@code key} asked for. */
  Field field(String name, Entry key) {
    List<Field> found = candidates(name);
    if (found.isEmpty()) {
      List<String> known =
          parts.stream().flatMap(part -> part.table().columnNames().stream()).toList();
      String files =
          parts.stream().map(part -> part.table().name()).collect(Collectors.joining(" or "));
      throw key.fault(
          "there is no column \"%s\" in %s.%s The columns are %s.",
          name,
          files,
          name.contains("+")
              ? " A sum needs a space on each side of + and -."
              : Names.suggestion(name, known),
          Names.some(known, 40));
    }
    Field first = found.get(0);
    for (Field other : found.subList(1, found.size())) {
      if (!agree(first, other)) {
        throw first.file().equals(other.file())
            ? key.fault(
                "%s has two different columns called \"%s\". Rename one.", first.file(), name)
            : key.fault(
                "%s and %s both have a column \"%s\", and they differ. Say which, as in \"%2$s:%3$s\".",
                first.file(), other.file(), name);
      }
    }
    return first;
  }

  private boolean agree(Field one, Field other) {
    return IntStream.range(0, count())
        .allMatch(item -> !other.hasRow(item) || one.text(item).equals(other.text(item)));
  }

  /** Exact names; failing those, names in another case or spacing; failing those, "file:name". */
  private List<Field> candidates(String name) {
    String folded = Text.fold(name);
    List<Field> found = select((table, column) -> column.equals(name));
    if (found.isEmpty()) {
      found = select((table, column) -> Text.fold(column).equals(folded));
    }
    return found.isEmpty() && name.contains(":")
        ? select((table, column) -> Text.fold(table + ":" + column).equals(folded))
        : found;
  }

  private List<Field> select(BiPredicate<String, String> fits) {
    return parts.stream()
        .flatMap(
            part ->
                part.table().columns().stream()
                    .filter(column -> fits.test(part.table().name(), column.name()))
                    .map(column -> new Field(part.table(), column, part.rowOf())))
        .toList();
  }
}
