package org.plumbline.study.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.DataTable;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.StudyKey;

/** Chosen rows of one table, with the rows of other tables joined to them. */
public final class JoinedRows {
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and a list would box a million rows.
  private record SourceTable(DataTable table, int[] rowOf, List<String> suggested) {}

  private final List<SourceTable> parts;

  private JoinedRows(List<SourceTable> parts) {
    this.parts = parts;
  }

  public static JoinedRows of(DataTable table) {
    return new JoinedRows(
        List.of(
            new SourceTable(
                table, IntStream.range(0, table.rows()).toArray(), table.columnNames())));
  }

  /** The first table. */
  public DataTable table() {
    return parts.get(0).table();
  }

  public int count() {
    return parts.get(0).rowOf().length;
  }

  /** The item's row in the first table. */
  public int row(int item) {
    return parts.get(0).rowOf()[item];
  }

  public List<Geometry> shapes() {
    return Arrays.stream(parts.get(0).rowOf()).mapToObj(table()::shape).toList();
  }

  /** {@code suggested} are the table's columns that a message may name. */
  public JoinedRows join(DataTable table, int[] rowOf, List<String> suggested) {
    return new JoinedRows(
        Stream.concat(parts.stream(), Stream.of(new SourceTable(table, rowOf, suggested)))
            .toList());
  }

  public JoinedRows keep(IntPredicate wanted) {
    int[] items = IntStream.range(0, count()).filter(wanted).toArray();
    return new JoinedRows(
        parts.stream()
            .map(
                part ->
                    new SourceTable(
                        part.table(),
                        Arrays.stream(items).map(item -> part.rowOf()[item]).toArray(),
                        part.suggested()))
            .toList());
  }

  public boolean has(String name) {
    return !candidates(name).isEmpty();
  }

  /** The first column that has one of these names, tried in order. */
  public Optional<AlignedColumn> usual(List<String> names) {
    return names.stream().flatMap(name -> candidates(name).stream()).findFirst();
  }

  public Optional<AlignedColumn> optional(StudyKey key) {
    return key.text().map(name -> field(name, key));
  }

  /** The column that the key names, or the several that it lists, joined in order. */
  public Optional<AlignedColumn> optionalIds(StudyKey key) {
    List<String> names = key.texts();
    return names.size() > 1
        ? Optional.of(new CompositeId(table(), names, key).column(parts.get(0).rowOf()))
        : names.stream().findFirst().map(name -> field(name, key));
  }

  /** The ids that a section's {@code id} names, or else the column called "id". */
  public AlignedColumn ids(StudyKey section) {
    StudyKey key = section.at("id");
    return optionalIds(key)
        .or(() -> usual(List.of("id")))
        .orElseThrow(
            () ->
                key.fault(
                    "missing. Name the column of ids in %s, which has %s.",
                    table().name(), QuotedNames.some(table().columnNames(), 40)));
  }

  /** The column of this name, which {@code key} asked for. */
  public AlignedColumn field(String name, StudyKey key) {
    List<AlignedColumn> found = candidates(name);
    if (found.isEmpty()) {
      List<String> known = parts.stream().flatMap(part -> part.suggested().stream()).toList();
      String files =
          parts.stream().map(part -> part.table().name()).collect(Collectors.joining(" or "));
      throw key.fault(
          "there is no column \"%s\" in %s.%s The columns are %s.",
          name,
          files,
          name.contains("+")
              ? " A sum needs a space on each side of + and -."
              : QuotedNames.suggestion(name, known),
          QuotedNames.some(known, 40));
    }
    AlignedColumn first = found.get(0);
    for (AlignedColumn other : found.subList(1, found.size())) {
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

  private boolean agree(AlignedColumn one, AlignedColumn other) {
    return IntStream.range(0, count())
        .allMatch(item -> !other.hasRow(item) || one.text(item).equals(other.text(item)));
  }

  /** Exact names; failing those, names in another case or spacing; failing those, "file:name". */
  private List<AlignedColumn> candidates(String name) {
    String folded = CellText.fold(name);
    List<AlignedColumn> found = select((table, column) -> column.equals(name));
    if (found.isEmpty()) {
      found = select((table, column) -> CellText.fold(column).equals(folded));
    }
    return found.isEmpty() && name.contains(":")
        ? select((table, column) -> CellText.fold(table + ":" + column).equals(folded))
        : found;
  }

  private List<AlignedColumn> select(BiPredicate<String, String> fits) {
    return parts.stream()
        .flatMap(
            part ->
                part.table().columns().stream()
                    .filter(column -> fits.test(part.table().name(), column.name()))
                    .map(column -> new AlignedColumn(part.table(), column, part.rowOf())))
        .toList();
  }
}
