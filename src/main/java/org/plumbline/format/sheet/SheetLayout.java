package org.plumbline.format.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.format.InputException;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberParser;
import org.plumbline.format.table.ReaderNote;

/**
 * Finds the table in a sheet that was laid out for people: passes over a title above the header and
 * blank or repeated header rows, and drops footnotes and rows called just "Total". A ditto mark
 * repeats the cell above it.
 */
public final class SheetLayout {
  static final int ROWS_SEARCHED_FOR_HEADER = 60;
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "(?is)[*†‡#`¹²³(\\[].*|(sources?|notes?|data source|fonte|quelle|fuente)\\b.*|(\\S+\\s+){3}.*");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|sub)[ -]?)?(totals?|sum|summe|gesamt):?");

  private static final Set<String> DITTO_MARKS = Set.of("\"", "''", "〃", "”", "“", "„", "″");

  private record Row(int number, List<CellValue> cells) {
    /** The position after its last filled cell. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isBlank()) {
        width--;
      }
      return width;
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    boolean hasTextOf(Row other) {
      return width() == other.width()
          && IntStream.range(0, width())
              .allMatch(at -> cells.get(at).text().equals(other.cells.get(at).text()));
    }

    String label() {
      return cells.stream()
          .filter(cell -> !cell.isBlank())
          .findFirst()
          .orElse(CellValue.BLANK)
          .text();
    }
  }

  private final DataTable table;
  private final ReadRequest request;
  private final boolean delimited;
  private final List<Row> opening = new ArrayList<>();
  private final List<Row> possibleFootnotes = new ArrayList<>();
  private final Set<Integer> dittoColumns = new TreeSet<>();
  private Row header = new Row(0, List.of());

  private int previousNumber;
  private OptionalInt idColumn = OptionalInt.empty();

  /**
   * In a {@code delimited} file, a row wider than the header means that a value holds a delimiter.
   */
  public SheetLayout(DataTable table, ReadRequest request, boolean delimited) {
    this.table = table;
    this.request = request;
    this.delimited = delimited;
  }

  public void add(int number, List<CellValue> cells) {
    Row row = new Row(number, cells);
    if (row.width() == 0) {
      return;
    }
    if (header.width() > 0) {
      addBelowHeader(row);
      return;
    }
    opening.add(row);
    if (opening.size() == ROWS_SEARCHED_FOR_HEADER) {
      begin();
    }
  }

  public DataTable finish() {
    if (header.width() == 0) {
      begin();
    }
    possibleFootnotes.forEach(row -> table.noteLeftOut(row.number()));
    for (int column : dittoColumns) {
      table.add(ReaderNote.of("ditto-marks", table.name(), table.columns().get(column).name()));
    }
    return table;
  }

  private void begin() {
    if (opening.isEmpty()) {
      throw new InputException(
          table.name() + ": the file is empty. It needs a header row and a row for each item.");
    }
    int at = findHeader();
    header = opening.get(at);
    previousNumber = header.number();
    table.setHeaderNumber(header.number());
    idColumn =
        IntStream.range(0, header.width())
            .filter(column -> request.expects(header.cells().get(column)))
            .findFirst();
    header.cells().forEach(cell -> table.addColumn(cell.text()));
    opening.subList(at + 1, opening.size()).forEach(this::addBelowHeader);
  }

  /** The first row that names the expected column, or else the first as wide as most are. */
  private int findHeader() {
    int[] widths =
        opening.stream().mapToInt(Row::width).filter(width -> width > 1).sorted().toArray();
    int usual = widths.length == 0 ? 1 : widths[(widths.length - 1) / 2];
    IntPredicate namesColumn =
        at ->
            opening.get(at).filled() >= Math.min(2, usual)
                && opening.get(at).cells().stream().anyMatch(request::expects)
                && !isUpperHeader(at);
    IntPredicate isWide =
        at ->
            opening.get(at).width() >= usual
                && 2 * opening.get(at).filled() >= usual
                && !isBanner(at)
                && !isUpperHeader(at);
    return IntStream.concat(
            IntStream.range(0, opening.size()).filter(namesColumn),
            IntStream.range(0, opening.size()).filter(isWide))
        .findFirst()
        .orElse(0);
  }

  /** Whether it is the upper row of a header, some of whose cells are merged into the lower. */
  private boolean isUpperHeader(int at) {
    return at + 1 < opening.size()
        && opening.get(at).filled() < opening.get(at + 1).filled()
        && opening.get(at + 1).cells().stream().anyMatch(CellValue::isLabel);
  }

  /** Whether the row only groups the columns that the next one names. */
  private boolean isBanner(int at) {
    return at + 1 < opening.size()
        && opening.get(at).filled() < opening.get(at + 1).filled()
        && opening.get(at + 1).cells().stream()
            .noneMatch(cell -> cell.text().chars().anyMatch(Character::isDigit));
  }

  private void addBelowHeader(Row row) {
    boolean afterGap = row.number() > previousNumber + 1;
    previousNumber = row.number();
    if (row.hasTextOf(header) || isCensusLabels(row)) {
      return;
    }
    if (isTotal(row)) {
      table.noteLeftOut(row.number());
    } else if (mayBeFootnote(row, afterGap)) {
      possibleFootnotes.add(row);
    } else {
      possibleFootnotes.forEach(this::keep);
      possibleFootnotes.clear();
      keep(row);
    }
  }

  /** A row that has an id of its own is no total, though its category may be "Total". */
  private boolean isTotal(Row row) {
    String id =
        idColumn.isPresent() && idColumn.getAsInt() < row.width()
            ? row.cells().get(idColumn.getAsInt()).text()
            : "";
    return TOTAL.matcher(id.isEmpty() ? row.label() : id).matches();
  }

  /** Downloads from the Census Bureau explain their column codes in a second header row. */
  private boolean isCensusLabels(Row row) {
    return table.rows() == 0
        && (row.label().equals("Geography") || row.label().equals("id"))
        && table.columnNames().contains("GEO_ID");
  }

  /** A footnote with an unquoted comma spills into more cells, but they hold words alone. */
  private boolean mayBeFootnote(Row row, boolean afterGap) {
    if (header.width() < 2 || NumberParser.isDigits(row.label())) {
      return false;
    }
    boolean setApart = afterGap || !possibleFootnotes.isEmpty();
    if (row.filled() == 1) {
      return FOOTNOTE.matcher(row.label()).matches() || (setApart && row.label().contains(" "));
    }
    return setApart
        && row.cells().size() != header.cells().size()
        && FOOTNOTE.matcher(row.label()).matches();
  }

  private void keep(Row row) {
    table.addRow(row.number());

    int width = row.width();
    if (delimited && width > header.cells().size()) {
      throw new InputException(
          "%s, %s: has %s cells, but the header has %s. Put quotes around any value that holds a \"%s\"."
              .formatted(
                  table.name(),
                  table.place(table.rows() - 1),
                  width,
                  header.cells().size(),
                  table.delimiter()));
    }
    for (int column = 0; column < Math.min(width, header.cells().size()); column++) {
      CellValue cell = row.cells().get(column);
      if (DITTO_MARKS.contains(cell.text()) && table.rows() > 1) {
        cell = table.columns().get(column).value(table.rows() - 2);
        dittoColumns.add(column);
      }
      table.set(column, cell);
    }
  }
}
