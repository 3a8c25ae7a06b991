package org.plumbline.study.guess;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Columns that are added and taken away, to give one number for each unit. */
record ColumnSum(List<Term> terms) {
  record Term(ColumnProfile column, int sign) {}

  static ColumnSum of(ColumnProfile column) {
    return of(List.of(column));
  }

  static ColumnSum of(List<ColumnProfile> columns) {
    return new ColumnSum(columns.stream().map(column -> new Term(column, 1)).toList());
  }

  ColumnSum minus(ColumnSum other) {
    return new ColumnSum(
        Stream.concat(
                terms.stream(), other.terms.stream().map(term -> new Term(term.column, -term.sign)))
            .toList());
  }

  double total() {
    return terms.stream().mapToDouble(term -> term.sign * term.column.sum()).sum();
  }

  Stream<ColumnProfile> columns() {
    return terms.stream().map(Term::column);
  }

  String formula(UnitsGuess unitsGuess) {
    return terms.stream()
        .map(term -> (term.sign > 0 ? " + " : " - ") + unitsGuess.spelling(term.column))
        .collect(Collectors.joining())
        .substring(" + ".length());
  }
}
