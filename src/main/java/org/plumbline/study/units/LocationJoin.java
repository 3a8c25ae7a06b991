package org.plumbline.study.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;
import org.plumbline.geo.ArealInterpolation;
import org.plumbline.model.Message;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.Formula;
import org.plumbline.study.rows.JoinedRows;

/** Sums one file of {@code units.join} onto the units by where its points or polygons lie. */
final class LocationJoin {
  /** A smaller share of a row is rounding error. */
  private static final double NEGLIGIBLE = 1e-9;

  private final ReadContext reading;
  private final Diagnostics diagnostics;
  private final StudyKey join;
  private final UnitRows units;
  private final DataTable table;

  LocationJoin(ReadContext reading, StudyKey join, UnitRows units) {
    this.reading = reading;
    this.diagnostics = reading.diagnostics();
    this.join = join;
    this.units = units;
    table = reading.files().section(join);
  }

  /** Whether the join is by location. Keys of the other kind of join are reported. */
  static boolean isChosen(StudyKey join) {
    boolean chosen = join.at("by").choice("id", "location").equals("location");
    if (!chosen) {
      Stream.of("count", "weights", "crs", "lon", "lat")
          .map(join::at)
          .filter(StudyKey::isGiven)
          .forEach(
              key -> key.reject("applies only with `by: location`. Add that, or remove this."));
    }
    return chosen;
  }

  JoinedRows joined() {
    LocatedColumns columns = new LocatedColumns(reading, join, table);
    List<List<ArealInterpolation.Share>> shares =
        new LocatedShares(reading, join, table).among(units, columns.isRoster());
    if (shares.stream().allMatch(List::isEmpty)) {
      throw join.at("file")
          .fault(
              "nothing in %s lies in any unit. Check that both are of the same place, and set %s or units.crs if a coordinate system is wrong.",
              table.name(), join.at("crs").key());
    }
    List<double[]> sums = columns.named().stream().map(column -> sums(column, shares)).toList();
    DataTable summed = new DataTable(table.name(), "unit");
    columns.named().forEach(column -> summed.addColumn(column.name()));
    for (int unit = 0; unit < units.count(); unit++) {
      summed.addRow();
      for (int column = 0; column < sums.size(); column++) {
        summed.set(column, CellValue.ofNumber(sums.get(column)[unit]));
      }
    }
    warnOfOutside(columns, shares);
    columns.warnOfPercentages();
    columns.warnOfUncounted(row -> !shares.get(row).isEmpty());
    return units
        .rows()
        .join(summed, IntStream.range(0, units.count()).toArray(), columns.suggested());
  }

  /** Each unit's sum; NaN for one that {@code units.missing} is to leave out. */
  private double[] sums(LocatedColumns.Amount column, List<List<ArealInterpolation.Share>> shares) {
    double[] sums = new double[units.count()];
    BitSet incomplete = new BitSet();
    List<String> missing = new ArrayList<>();
    for (int row = 0; row < shares.size(); row++) {
      double amount = column.ofRow().applyAsDouble(row);
      if (Formula.isAmount(amount)) {
        shares.get(row).forEach(share -> sums[share.unit()] += share.share() * amount);
      } else if (!shares.get(row).isEmpty()) {
        missing.add(table.place(row));
        shares.get(row).forEach(share -> incomplete.set(share.unit()));
      }
    }
    if (!missing.isEmpty()) {
      switch (CountsReader.missingRule(reading.root().at("units"))) {
        case "skip" -> incomplete.stream().forEach(unit -> sums[unit] = Double.NaN);
        case "zero" ->
            diagnostics.warn("missing-rows-as-zero", table.name(), column.name(), missing.size());
        default ->
            diagnostics.problem(
                "%s, column \"%s\": the count is missing, suppressed or negative on %s. Fill them in, %s",
                table.name(), column.name(), QuotedNames.some(missing), CountsReader.REMEDY);
      }
    }
    return sums;
  }

  private void warnOfOutside(LocatedColumns columns, List<List<ArealInterpolation.Share>> shares) {
    double[] outside =
        shares.stream()
            .mapToDouble(row -> 1 - row.stream().mapToDouble(ArealInterpolation.Share::share).sum())
            .toArray();
    int[] rows =
        IntStream.range(0, outside.length)
            .filter(
                row -> outside[row] > NEGLIGIBLE && (columns.isRoster() || columns.holdsAny(row)))
            .toArray();
    if (rows.length == 0) {
      return;
    }
    // The totals of a few rows would describe the people in them.
    Message totals =
        columns.isRoster() || diagnostics.withholdsCounts()
            ? Message.of("study.outside.rows")
            : Message.of(
                "study.outside.totals",
                columns.named().stream().map(column -> total(column, rows, outside)).toList());
    diagnostics.warn("outside-units", table.name(), rows.length, table.rows(), totals);
  }

  private static Message total(LocatedColumns.Amount column, int[] rows, double[] shareOfRow) {
    double total =
        Arrays.stream(rows)
            .filter(row -> Formula.isAmount(column.ofRow().applyAsDouble(row)))
            .mapToDouble(row -> shareOfRow[row] * column.ofRow().applyAsDouble(row))
            .sum();
    return Message.of("study.outside.total", column.name(), total);
  }
}
