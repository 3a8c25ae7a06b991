package org.plumbline.format.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the totals that follow their parts, among rows in a given order. Each row's run of parts is
 * found exactly, by exponential search in prefix sums. Whether a sum is chance is a heuristic: see
 * {@link SumRow#odds}. Every method returns rows of the table.
 */
final class TotalSearch {
  /** The odds at which a row is left out, and the lower ones at which it is only warned of. */
  static final double SURE = 2000;

  static final double LIKELY = 200;

  private static final double ODDS_OF_STANDING_OUT = 30;
  private static final double SHARE_UNDER_SUBTOTALS = 0.75;

  private final int[] rows;
  private final List<ColumnSums> columns;
  private final RowLabels labels;
  private final List<SumRow> sums = new ArrayList<>();

  TotalSearch(int[] rows, List<ColumnSums> columns, RowLabels labels) {
    this.rows = rows;
    this.columns = columns;
    this.labels = labels;
    for (int at = 1; at < rows.length; at++) {
      SumRow.endingAt(at, columns).filter(SumRow::mostColumnsAgree).ifPresent(sums::add);
    }
  }

  /** The same search for totals that stand above their parts. */
  TotalSearch reversed() {
    return new TotalSearch(
        IntStream.range(0, rows.length).map(at -> rows[rows.length - 1 - at]).toArray(),
        columns.stream().map(ColumnSums::reversed).toList(),
        labels);
  }

  /** Sums that are labelled as totals. */
  int[] labelled() {
    return unwanted(sums.stream().filter(sum -> labels.namesTotal(row(sum), parts(sum))).toList());
  }

  /** The last row, if its label suits a grand total and any one column bears that out. */
  int[] labelledGrandTotal() {
    SumRow sum = SumRow.of(0, rows.length - 1, columns);
    boolean found = labels.namesGrandTotal(row(sum)) && sum.odds(columns, true) > 0;
    return unwanted(found ? List.of(sum) : List.of());
  }

  /** The last row, if it sums all the others with at least these odds against chance. */
  int[] grandTotal(double leastOdds) {
    SumRow sum = SumRow.of(0, rows.length - 1, columns);
    return unwanted(sum.mostColumnsAgree() && odds(sum) >= leastOdds ? List.of(sum) : List.of());
  }

  /** Subtotals that together cover most of the table, and so bear each other out. */
  int[] subtotals() {
    List<SumRow> family = new ArrayList<>();
    int covered = 0;
    int next = 0;
    for (SumRow sum : sums) {
      if (sum.parts() > 1 && sum.from() >= next) {
        family.add(sum);
        covered += sum.parts() + 1;
        next = sum.at() + 1;
      }
    }
    if (family.size() < 2) {
      return new int[0];
    }
    List<SumRow> ofOnePart = ofOnePart(family);
    if (covered + 2 * ofOnePart.size() < SHARE_UNDER_SUBTOTALS * rows.length) {
      return new int[0];
    }
    // The least that one member must show keeps a long run of chance sums from adding up.
    double logOdds = family.stream().mapToDouble(sum -> StrictMath.log(1 + odds(sum))).sum();
    family.addAll(ofOnePart);
    return logOdds >= Math.max(StrictMath.log(SURE), 3.0 * (family.size() - ofOnePart.size()))
        ? unwanted(family)
        : new int[0];
  }

  /** Sums that are beyond chance one by one, though every row of the table was tried. */
  int[] isolated() {
    double least = SURE * rows.length * rows.length;
    return unwanted(
        sums.stream()
            .filter(sum -> sum.parts() > 2 && sum.agreeing() > 1 && sum.contradicting() == 0)
            .filter(sum -> labels.standsOut(row(sum), parts(sum)) && odds(sum) >= least)
            .toList());
  }

  /** The last rows, if each is labelled as a total and together they sum all the others. */
  int[] summary() {
    int start = rows.length;
    while (start > 1 && labels.namesTotal(rows[start - 1], new int[] {rows[0], rows[1]})) {
      start--;
    }
    int[] parts = Arrays.copyOf(rows, start);
    for (int end = rows.length; end > start + 1; end--) {
      int from = start;
      int to = end;
      if (columns.stream()
          .anyMatch(
              column -> column.sum(0, from) > 0 && column.sum(0, from) == column.sum(from, to))) {
        return Arrays.stream(rows, from, to)
            .filter(row -> !labels.mayBeWanted(row, parts))
            .toArray();
      }
    }
    return new int[0];
  }

  /** Rows that repeat the one before them, under a word that all the subtotals share. */
  private List<SumRow> ofOnePart(List<SumRow> family) {
    Set<String> shared = ownWords(family.get(0));
    family.forEach(sum -> shared.retainAll(shared.isEmpty() ? Set.of() : ownWords(sum)));
    BitSet taken = new BitSet();
    family.forEach(sum -> taken.set(sum.from(), sum.at() + 1));
    return sums.stream()
        .filter(sum -> !shared.isEmpty() && sum.parts() == 1 && !taken.get(sum.at()))
        .filter(sum -> !Collections.disjoint(shared, ownWords(sum)))
        .toList();
  }

  private Set<String> ownWords(SumRow sum) {
    return labels.wordsBeyond(row(sum), rows[sum.from()]);
  }

  private double odds(SumRow sum) {
    boolean standsOut = labels.standsOut(row(sum), parts(sum));
    return sum.odds(columns, standsOut) * (standsOut ? ODDS_OF_STANDING_OUT : 1);
  }

  private int[] unwanted(List<SumRow> found) {
    return found.stream()
        .filter(sum -> !labels.mayBeWanted(row(sum), parts(sum)))
        .mapToInt(this::row)
        .toArray();
  }

  private int row(SumRow sum) {
    return rows[sum.at()];
  }

  private int[] parts(SumRow sum) {
    return Arrays.copyOfRange(rows, sum.from(), sum.at());
  }
}
