package org.plumbline.study.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.format.InputException;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.model.Travel;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.IdColumns;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.rows.JoinedRows;
import org.plumbline.study.units.UnitRows;

/** Reads {@code travel.table}: rows of unit, site and cost. A blank cost is an absent pair. */
final class TravelTableReader {
  private static final Pattern UNIT = Pattern.compile("(unit|origin|from|block|input)[ _]?(id)?");
  private static final Pattern SITE =
      Pattern.compile("(site|school|district|destination|dest|to|target)[ _]?(id)?");
  private static final Pattern NO_ROUTE = Pattern.compile("(?i)|inf(inity)?|#?n/?a|nan|null");

  private final ReadContext reading;
  private final StudyKey key;
  private final UnitRows units;
  private final IdIndex siteNames;
  private final int[] siteOfName;

  TravelTableReader(ReadContext reading, UnitRows units, Map<String, Integer> sitesByName) {
    this.reading = reading;
    this.key = reading.root().at("travel").at("table");
    this.units = units;
    siteNames = new IdIndex(List.copyOf(sitesByName.keySet()), Set.of());
    siteOfName = sitesByName.values().stream().mapToInt(Integer::intValue).toArray();
  }

  Travel read() {
    DataTable table =
        IdColumns.withAllRows(reading.files().table(key, ReadRequest.ANY), units.index());
    List<Column> rest =
        new ArrayList<>(
            table.columns().stream().filter(column -> !column.name().isEmpty()).toList());
    if (rest.size() < 3) {
      throw key.fault("%s needs three columns: unit, site and cost.", table.name());
    }
    AlignedColumn unit = take(table, rest, UNIT, units.index());
    AlignedColumn site = take(table, rest, SITE, siteNames);
    AlignedColumn cost =
        rest.size() == 1
            ? IdColumns.field(table, rest.get(0))
            : JoinedRows.of(table)
                .usual(List.of("cost"))
                .orElseThrow(
                    () ->
                        key.fault(
                            "%s has several columns that could be the cost. Call the right one \"cost\".",
                            table.name()));
    int[] unitOf = resolve(unit, units.index(), table.rows(), units.file());
    int[] siteOf =
        Arrays.stream(resolve(site, siteNames, table.rows(), "the study"))
            .map(name -> name == IdIndex.NONE ? name : siteOfName[name])
            .toArray();
    warnOfAbsentSites(table, siteOf);
    return gather(unitOf, siteOf, cost);
  }

  /** A site that the table never names is more likely misspelt than out of everyone's reach. */
  private void warnOfAbsentSites(DataTable table, int[] siteOf) {
    BitSet named = new BitSet();
    Arrays.stream(siteOf).filter(site -> site != IdIndex.NONE).forEach(named::set);
    List<String> absent =
        IntStream.range(0, siteOfName.length)
            .filter(name -> !named.get(siteOfName[name]))
            .mapToObj(siteNames.ids()::get)
            .toList();
    if (!absent.isEmpty()) {
      reading.diagnostics().warn("sites-without-trips", table.name(), QuotedNames.listed(absent));
    }
  }

  /** Removes and returns the column with the usual header, or else the one that names most ids. */
  private static AlignedColumn take(
      DataTable table, List<Column> columns, Pattern header, IdIndex ids) {
    Column chosen =
        columns.stream()
            .filter(column -> header.matcher(CellText.fold(column.name())).matches())
            .findFirst()
            .orElseGet(
                () ->
                    columns.stream()
                        .limit(Math.max(1, columns.size() - 1))
                        .max(Comparator.comparingLong(column -> ids.matches(table, column)))
                        .orElseThrow());
    columns.remove(chosen);
    return IdColumns.field(table, chosen);
  }

  private int[] resolve(AlignedColumn field, IdIndex ids, int rows, String owner) {
    int[] found = IntStream.range(0, rows).map(row -> ids.find(field.text(row))).toArray();
    ids.report(field.file(), reading.diagnostics());
    if (Arrays.stream(found).allMatch(index -> index == IdIndex.NONE)) {
      throw reading
          .diagnostics()
          .unlessExplained(
              IdIndex.mismatch(field.file(), new LinkedHashSet<>(field.texts()), owner, ids.ids()));
    }
    return found;
  }

  private Travel gather(int[] unitOf, int[] siteOf, AlignedColumn field) {
    double[] cost = field.numbers(reading.diagnostics());
    int[] used =
        IntStream.range(0, cost.length)
            .filter(
                row ->
                    unitOf[row] != IdIndex.NONE
                        && siteOf[row] != IdIndex.NONE
                        && (cost[row] >= 0 || !NO_ROUTE.matcher(field.text(row)).matches()))
            .toArray();
    List<String> unread =
        Arrays.stream(used).filter(row -> !(cost[row] >= 0)).mapToObj(field::describe).toList();
    if (!unread.isEmpty()) {
      throw new InputException(
          field.place()
              + ": not costs: "
              + QuotedNames.some(unread)
              + ". Give a number, 0 or more, or leave the cell blank where there is no route.");
    }
    int[] waiting = new int[units.count()];
    Arrays.stream(used).forEach(row -> waiting[unitOf[row]]++);
    long[][] pairs = Arrays.stream(waiting).mapToObj(long[]::new).toArray(long[][]::new);
    Arrays.stream(used)
        .forEach(
            row -> pairs[unitOf[row]][--waiting[unitOf[row]]] = ((long) siteOf[row] << 32) | row);
    int[][] sites = new int[pairs.length][];
    double[][] costs = new double[pairs.length][];
    for (int unit = 0; unit < pairs.length; unit++) {
      int[] rows =
          distinct(
              Arrays.stream(pairs[unit]).sorted().mapToInt(pair -> (int) pair).toArray(),
              siteOf,
              cost,
              field);
      sites[unit] = Arrays.stream(rows).map(row -> siteOf[row]).toArray();
      costs[unit] = Arrays.stream(rows).mapToDouble(row -> cost[row]).toArray();
    }
    return new TableTravel(sites, costs);
  }

  /** One unit's rows, sorted by site, less those that repeat the row before. */
  private static int[] distinct(int[] rows, int[] siteOf, double[] cost, AlignedColumn field) {
    IntPredicate repeats = at -> at > 0 && siteOf[rows[at]] == siteOf[rows[at - 1]];
    for (int at = 0; at < rows.length; at++) {
      if (repeats.test(at) && cost[rows[at]] != cost[rows[at - 1]]) {
        throw new InputException(
            "%s: one unit and site have two costs (%s, and %s). Keep one."
                .formatted(field.place(), field.describe(rows[at - 1]), field.describe(rows[at])));
      }
    }
    return IntStream.range(0, rows.length).filter(repeats.negate()).map(at -> rows[at]).toArray();
  }
}
