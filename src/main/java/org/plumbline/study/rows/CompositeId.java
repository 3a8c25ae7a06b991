package org.plumbline.study.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberParser;
import org.plumbline.study.keys.StudyKey;

/** An id made of several columns of one table. */
final class CompositeId {
  private static final List<String> SEPARATORS = List.of("-", "_", " ", ".", "/", ":");
  private static final int ROWS_SAMPLED = 200;
  private static final int MOST_LOST_ZEROS = 4;
  private static final int MOST_PADDED_PARTS = 5;

  /** One way to write the parts as one id: each padded with zeros to its width, then joined. */
  private record Spelling(String separator, List<Integer> widths) {
    String of(List<String> parts) {
      return parts.stream().allMatch(String::isEmpty)
          ? ""
          : IntStream.range(0, parts.size())
              .mapToObj(
                  part -> padded(parts.get(part), part < widths.size() ? widths.get(part) : 0))
              .collect(Collectors.joining(separator));
    }
  }

  private static final Spelling PLAIN = new Spelling("", List.of());
  private static final Spelling HYPHENATED = new Spelling("-", List.of());
  private static final Spelling UNMATCHED = new Spelling(" + ", List.of());

  private final DataTable table;
  private final List<String> names;

  /** Each row's parts. Every row is kept, so that an id does not depend on a {@code where}. */
  private final List<List<String>> rows;

  CompositeId(DataTable table, List<String> names, StudyKey key) {
    this.table = table;
    this.names = names;
    JoinedRows all = JoinedRows.of(table);
    List<List<String>> columns =
        CensusCodes.restored(names.stream().map(name -> all.field(name, key)).toList());
    rows =
        IntStream.range(0, table.rows())
            .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
            .toList();
  }

  static String padded(String part, int width) {
    return part.length() < width && NumberParser.isDigits(part) && !part.isEmpty()
        ? "0".repeat(width - part.length()) + part
        : part;
  }

  /** The ids of these rows. */
  AlignedColumn column(int[] rowOf) {
    return column(ownSpelling()::of, rowOf);
  }

  /** Every row's id as {@code other} writes it, where they agree part by part. */
  AlignedColumn matchedTo(CompositeId other) {
    Spelling spelling = other.ownSpelling();
    Map<List<String>, String> exact = new HashMap<>();
    Map<List<String>, String> loose = new HashMap<>();
    for (List<String> parts : other.rows) {
      String id = spelling.of(parts);
      exact.put(parts, id);
      loose.merge(
          normalized(parts), id, (one, next) -> one.equals(next) ? one : UNMATCHED.of(parts));
    }
    return column(
        parts ->
            exact.containsKey(parts)
                ? exact.get(parts)
                : loose.getOrDefault(normalized(parts), UNMATCHED.of(parts)),
        everyRow());
  }

  /** Every row's id, in the unambiguous spelling that finds the most of the known ids. */
  AlignedColumn matchedTo(IdIndex known) {
    Spelling own = ownSpelling();
    if (rows.stream().map(own::of).filter(known::knows).count()
        >= Math.min(rows.size(), known.ids().size())) {
      return column(own::of, everyRow());
    }
    List<List<String>> sample =
        IntStream.iterate(0, row -> row < rows.size(), row -> row + 1 + rows.size() / ROWS_SAMPLED)
            .mapToObj(rows::get)
            .toList();
    Spelling best =
        Stream.of(
                Stream.of(own),
                SEPARATORS.stream().map(separator -> new Spelling(separator, List.of())),
                paddings().stream().map(widths -> new Spelling("", widths)))
            .flatMap(Function.identity())
            .map(
                each -> Map.entry(each, sample.stream().map(each::of).filter(known::knows).count()))
            .sorted(Map.Entry.<Spelling, Long>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .filter(this::keepsRowsApart)
            .findFirst()
            .orElse(own);
    return column(best::of, everyRow());
  }

  /** The widths that the parts may have had. Leading zeros of the whole id are forgiven anyway. */
  private List<List<Integer>> paddings() {
    List<List<Integer>> paddings = List.of(List.of(0));
    for (int part = 1; part < Math.min(names.size(), MOST_PADDED_PARTS); part++) {
      int at = part;
      int longest = rows.stream().mapToInt(parts -> parts.get(at).length()).max().orElse(0);
      paddings =
          paddings.stream()
              .flatMap(
                  widths ->
                      IntStream.rangeClosed(longest, longest + MOST_LOST_ZEROS)
                          .mapToObj(
                              width -> Stream.concat(widths.stream(), Stream.of(width)).toList()))
              .toList();
    }
    return paddings;
  }

  private Spelling ownSpelling() {
    return keepsRowsApart(PLAIN) ? PLAIN : HYPHENATED;
  }

  private boolean keepsRowsApart(Spelling spelling) {
    return rows.stream().map(spelling::of).distinct().count() == rows.stream().distinct().count();
  }

  private static List<String> normalized(List<String> parts) {
    return parts.stream().map(IdIndex::normalized).toList();
  }

  private int[] everyRow() {
    return IntStream.range(0, rows.size()).toArray();
  }

  private AlignedColumn column(Function<List<String>, String> id, int[] rowOf) {
    DataTable ids = new DataTable(table.name(), "row");
    Column column = ids.addColumn(String.join(", ", names));
    for (List<String> parts : rows) {
      ids.addRow();
      ids.set(0, CellValue.ofText(id.apply(parts)));
    }
    return new AlignedColumn(table, column, rowOf);
  }
}
