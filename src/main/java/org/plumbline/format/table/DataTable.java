package org.plumbline.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.geometry.GeometryBuilder;
import org.plumbline.format.source.InputLimits;

/** What a file holds: rows of text, each perhaps with a shape, and perhaps links between them. */
public final class DataTable {
  /** An edge of a dual graph, between two rows. {@code length} is zero when it is not given. */
  public record Link(int first, int second, double length) {}

  private final String name;
  private final String rowNoun;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Column> byName = new HashMap<>();
  private final List<Geometry> shapes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<ReaderNote> notes = new ArrayList<>();
  private final SortedSet<Integer> leftOut = new TreeSet<>();
  private int[] rowNumbers = new int[16];
  private int rows;
  private int headerNumber;
  private Optional<String> crs = Optional.empty();
  private char delimiter = ',';

  /** {@code rowNoun} is what a person who opens the file would call a row: "line", "feature". */
  public DataTable(String name, String rowNoun) {
    this.name = name;
    this.rowNoun = rowNoun;
  }

  /** The file's name, for messages. */
  public String name() {
    return name;
  }

  public int rows() {
    return rows;
  }

  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  public List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  /** The row's number in the file. */
  public int number(int row) {
    return rowNumbers[row];
  }

  /** Where to find the row in the file, such as "line 12". */
  public String place(int row) {
    return rowNoun + " " + rowNumbers[row];
  }

  /** The row's shape in the file's own coordinates, without heights; empty when it has none. */
  public Geometry shape(int row) {
    return row < shapes.size() ? shapes.get(row) : GeometryBuilder.NONE;
  }

  public boolean hasShapes() {
    return shapes.stream().anyMatch(shape -> !shape.isEmpty());
  }

  public boolean hasPolygons() {
    return shapes.stream().anyMatch(shape -> !shape.isEmpty() && shape.getDimension() == 2);
  }

  /** The coordinate system that the file declares, as a code or as well-known text. */
  public Optional<String> crs() {
    return crs;
  }

  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  public List<ReaderNote> notes() {
    List<ReaderNote> all = new ArrayList<>(notes);
    if (!leftOut.isEmpty()) {
      all.add(
          ReaderNote.of(
              "rows-ignored", name, leftOut.stream().limit(20).map(String::valueOf).toList()));
    }
    return List.copyOf(all);
  }

  /** This table as it would be had the file no header: the columns are "1", "2" and so on. */
  public DataTable withoutHeader() {
    DataTable whole = new DataTable(name, rowNoun);
    whole.delimiter = delimiter;
    columns.forEach(column -> whole.addColumn(String.valueOf(whole.columns.size() + 1)));
    for (int row = -1; row < rows; row++) {
      whole.addRow(row < 0 ? headerNumber : rowNumbers[row]);
      for (int index = 0; index < columns.size(); index++) {
        Column column = columns.get(index);
        whole.set(index, row < 0 ? CellValue.ofText(column.name()) : column.value(row));
      }
    }
    return whole;
  }

  /** Whether its column names were a row of a sheet, and so may really be data. */
  public boolean isSheet() {
    return headerNumber > 0;
  }

  public void setHeaderNumber(int number) {
    headerNumber = number;
  }

  public char delimiter() {
    return delimiter;
  }

  public Column addColumn(String header) {
    if (columns.size() == InputLimits.COLUMNS) {
      throw InputLimits.exceeded(name, "columns", InputLimits.COLUMNS);
    }
    Column column = new Column(header);
    columns.add(column);
    return column;
  }

  /** Begins a row, which the file counts as its {@code number}-th. */
  public void addRow(int number) {
    if (rows == InputLimits.ROWS) {
      throw InputLimits.exceeded(name, "rows", InputLimits.ROWS);
    }
    if (rows == rowNumbers.length) {
      rowNumbers = Arrays.copyOf(rowNumbers, 2 * rows);
    }
    rowNumbers[rows++] = number;
  }

  public void addRow() {
    addRow(rows + 1);
  }

  /** Notes that the file's {@code number}-th row is a total or a footnote, and was not added. */
  public void noteLeftOut(int number) {
    leftOut.add(number);
  }

  /** Removes these rows, and notes them. The table has no shapes or links, and is complete. */
  public void leaveOut(BitSet unwanted) {
    if (unwanted.isEmpty()) {
      return;
    }
    unwanted.stream().forEach(row -> noteLeftOut(rowNumbers[row]));
    int[] kept = IntStream.range(0, rows).filter(row -> !unwanted.get(row)).toArray();
    columns.replaceAll(column -> column.select(kept));
    rowNumbers = Arrays.stream(kept).map(this::number).toArray();
    rows = kept.length;
  }

  /** Forgets every row after the first {@code count}. The table is complete. */
  public void truncate(int count) {
    rows = count;
    shapes.subList(Math.min(count, shapes.size()), shapes.size()).clear();
  }

  /** Fills a cell of the latest row. */
  public void set(int column, CellValue cell) {
    columns.get(column).set(rows - 1, cell);
  }

  /** Fills a cell of the latest row, in a format whose rows name their own columns. */
  public void set(String header, CellValue cell) {
    byName.computeIfAbsent(header, this::addColumn).set(rows - 1, cell);
  }

  public void setShape(Geometry shape) {
    while (shapes.size() < rows - 1) {
      shapes.add(GeometryBuilder.NONE);
    }
    shapes.add(shape);
  }

  public void setCrs(String declared) {
    crs = Optional.of(declared);
  }

  public void setDelimiter(char found) {
    delimiter = found;
  }

  public void add(Link link) {
    links.add(link);
  }

  public void add(ReaderNote note) {
    notes.add(note);
  }
}
