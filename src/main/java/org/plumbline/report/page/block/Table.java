package org.plumbline.report.page.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;

/** Rows of cells. The first cell of each row names it. */
public record Table(String caption, List<Column> columns, List<List<Cell>> rows, Use use)
    implements Block {

  /** What the reader may do with a table when scripts are on. */
  public enum Use {
    READ,
    SORT,
    SORT_AND_SEARCH
  }

  /** A heading, and under it a hint such as "lower is better", or nothing. */
  public record Column(String label, String hint, boolean numeric) {}

  public static <T> Builder<T> of(String caption, List<T> items) {
    return new Builder<>(caption, items);
  }

  /** Builds a table with a row for each item, a column at a time. */
  public static final class Builder<T> {
    private static final Cell ABSENT = Cell.of("–");

    private final String caption;
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> cellsByColumn = new ArrayList<>();

    private Builder(String caption, List<T> items) {
      this.caption = caption;
      this.items = items;
    }

    public Builder<T> text(String label, Function<T, String> text) {
      return cells(label, text.andThen(Cell::of));
    }

    public Builder<T> cells(String label, Function<T, Cell> cell) {
      return add(new Column(label, "", false), cell.andThen(Optional::of));
    }

    public Builder<T> number(
        String label, Words words, NumberStyle style, ToDoubleFunction<T> value) {
      return optional(label, words, style, item -> OptionalDouble.of(value.applyAsDouble(item)));
    }

    public Builder<T> optional(
        String label, Words words, NumberStyle style, Function<T, OptionalDouble> value) {
      DoubleFunction<String> show =
          words.column(
              style, items.stream().flatMapToDouble(i -> value.apply(i).stream()).toArray());
      return add(
          new Column(label, "", true),
          item ->
              value.apply(item).stream()
                  .mapToObj(number -> Cell.number(show.apply(number), number))
                  .findFirst());
    }

    /** Adds the column unless it would be empty in every row. */
    public Builder<T> add(Column column, Function<T, Optional<Cell>> cell) {
      List<Optional<Cell>> cells = items.stream().map(cell).toList();
      if (cells.stream().anyMatch(Optional::isPresent)) {
        columns.add(column);
        cellsByColumn.add(
            cells.stream()
                .map(each -> each.orElse(ABSENT))
                .map(each -> column.numeric() ? aligned(each) : each)
                .toList());
      }
      return this;
    }

    private static Cell aligned(Cell cell) {
      return cell.toned(("number " + cell.tone()).strip(), cell.spoken());
    }

    public Table build() {
      return build(Use.READ);
    }

    public Table build(Use use) {
      List<List<Cell>> rows =
          IntStream.range(0, items.size())
              .mapToObj(row -> cellsByColumn.stream().map(cells -> cells.get(row)).toList())
              .toList();
      return new Table(caption, List.copyOf(columns), rows, use);
    }
  }
}
