package org.plumbline.study.units;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.InputException;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.DataTable;
import org.plumbline.model.Counts;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.JoinedRows;

/**
 * The columns that a join by location gives the units. Only those that an amount names are made,
 * since the sum of ids or of coordinates means nothing.
 */
final class LocatedColumns {
  private static final String COUNT = "count";

  /** A roster's value is named in a message only if at least this many people have it. */
  private static final int LEAST_TO_NAME = 10;

  /** A column, and what each row adds to it. */
  record Amount(String name, IntToDoubleFunction ofRow) {}

  private final Diagnostics diagnostics;
  private final StudyKey units;
  private final StudyKey join;
  private final DataTable table;
  private final JoinedRows rows;
  private final List<RosterColumn> counted;
  private final List<Amount> named;

  LocatedColumns(ReadContext reading, StudyKey join, DataTable table) {
    diagnostics = reading.diagnostics();
    units = reading.root().at("units");
    this.join = join;
    this.table = table;
    rows = JoinedRows.of(table);
    counted = join.at("count").texts().stream().map(this::rosterColumn).toList();
    named = amounts(AmountKeys.all(units));
    StudyKey rate = units.at("funding-per-person");
    if (rate.isGiven() && !amounts(List.of(rate)).isEmpty()) {
      throw rate.fault(
          "%s is joined by location, which sums its columns, and a rate cannot be summed. Give totals in units.funding.",
          table.name());
    }
  }

  private RosterColumn rosterColumn(String name) {
    // The columns are not listed, as they are someone's row if the header is missing.
    if (!rows.has(name)) {
      throw join.at("count")
          .fault("there is no column \"%s\" in %s. Check its header.", name, table.name());
    }
    return new RosterColumn(rows.field(name, join.at("count")));
  }

  List<Amount> named() {
    return named;
  }

  /** Whether each row is counted as one person. */
  boolean isRoster() {
    return !counted.isEmpty()
        || (!rows.has(COUNT) && named.stream().anyMatch(amount -> isCount(amount.name())));
  }

  boolean holdsAny(int row) {
    return holdsAny(named, row);
  }

  private static boolean holdsAny(List<Amount> amounts, int row) {
    return amounts.stream().anyMatch(amount -> amount.ofRow().applyAsDouble(row) > 0);
  }

  /** The columns that a message may name. */
  List<String> suggested() {
    Stream<String> names =
        isRoster()
            ? counted.stream().flatMap(column -> column.valuesOfAtLeast(LEAST_TO_NAME).stream())
            : table.columnNames().stream();
    return Stream.concat(Stream.of(COUNT), names).distinct().toList();
  }

  /** Without {@code units.population}, people whose value no group names are not counted at all. */
  void warnOfUncounted(IntPredicate inside) {
    List<Amount> people = amounts(AmountKeys.people(units));
    if (!counted.isEmpty() && !people.isEmpty() && !units.at("population").isGiven()) {
      long uncounted =
          IntStream.range(0, table.rows())
              .filter(inside)
              .filter(row -> !holdsAny(people, row))
              .count();
      if (uncounted > 0) {
        diagnostics.warn(
            "roster-rows-uncounted", table.name(), diagnostics.people((double) uncounted));
      }
    }
  }

  /** Percentages can be recognised only before they are summed. */
  void warnOfPercentages() {
    for (StudyKey key : List.of(units.at("groups"), units.at("votes"))) {
      List<Amount> amounts =
          isRoster() || !table.hasPolygons() ? List.of() : amounts(key.members());
      double[][] columns =
          amounts.stream()
              .map(amount -> IntStream.range(0, table.rows()).mapToDouble(amount.ofRow()).toArray())
              .toArray(double[][]::new);
      Counts counts = new Counts(amounts.stream().map(Amount::name).toList(), columns);
      PercentageCheck.warn(key, counts, table.rows(), row -> Double.NaN, diagnostics);
    }
  }

  private List<Amount> amounts(List<StudyKey> keys) {
    return AmountKeys.columnNames(keys, table.name()).stream().flatMap(this::amounts).toList();
  }

  private Stream<Amount> amounts(String name) {
    if (isCount(name) && (!counted.isEmpty() || !rows.has(name))) {
      return Stream.of(new Amount(name, row -> 1));
    }
    List<IntPredicate> values =
        counted.stream().flatMap(column -> column.rowsNamed(name).stream()).toList();
    if (values.size() > 1) {
      throw join.at("count")
          .fault(
              "several of these columns have the value \"%s\". Say which, as in \"%s=%1$s\".",
              name, join.at("count").texts().get(0));
    }
    if (!values.isEmpty()) {
      return Stream.of(new Amount(name, row -> values.get(0).test(row) ? 1 : 0));
    }
    return rows.has(name) ? Stream.of(summed(name)) : Stream.empty();
  }

  private Amount summed(String name) {
    AlignedColumn column = rows.field(name, join.at("file"));
    if (column.firstPercentage().isPresent()) {
      throw new InputException(
          column.place()
              + ": holds percentages, where counts are needed. Multiply them by each row's total.");
    }
    double[] numbers = column.numbers(diagnostics);
    return new Amount(name, row -> numbers[row]);
  }

  private static boolean isCount(String name) {
    return CellText.fold(name).equals(COUNT);
  }
}
