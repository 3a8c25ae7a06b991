package org.plumbline.study.guess;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Columns that are added and taken away, to give one number for each unit. */
record ColumnSum(List<Term> terms) {
  /** With {@code shares}, the column is multiplied by their total. */
  record Term(ColumnProfile column, int sign, Optional<Percentages> shares) {
    /** For a share, an estimate from its mean. */
    double total() {
      return sign
          * shares.map(of -> of.total().sum() * column.mean() / of.whole()).orElseGet(column::sum);
    }

    String formula(UnitsGuess units) {
      String name = units.spelling(column);
      return shares
          .map(
              of ->
                  units.spelling(of.total())
                      + " * "
                      + name
                      + (of.whole() == 1 ? "" : " / " + of.whole()))
          .orElse(name);
    }
  }

  static ColumnSum of(ColumnProfile column) {
    return of(List.of(column));
  }

  static ColumnSum of(List<ColumnProfile> columns) {
    return of(columns, Optional.empty());
  }

  static ColumnSum of(List<ColumnProfile> columns, Optional<Percentages> shares) {
    return new ColumnSum(columns.stream().map(column -> new Term(column, 1, shares)).toList());
  }

  ColumnSum minus(ColumnSum other) {
    return new ColumnSum(
        Stream.concat(
                terms.stream(),
                other.terms.stream().map(term -> new Term(term.column, -term.sign, term.shares)))
            .toList());
  }

  double total() {
    return terms.stream().mapToDouble(Term::total).sum();
  }

  Stream<ColumnProfile> columns() {
    return terms.stream().map(Term::column);
  }

  String formula(UnitsGuess unitsGuess) {
    return terms.stream()
        .map(term -> (term.sign > 0 ? " + " : " - ") + term.formula(unitsGuess))
        .collect(Collectors.joining())
        .substring(" + ".length());
  }
}
