package org.plumbline.study.guess;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Columns that are added and taken away, to give one number for each unit. */
record Sum(List<Term> terms) {
  record Term(Attribute column, int sign) {}

  static Sum of(Attribute column) {
    return of(List.of(column));
  }

  static Sum of(List<Attribute> columns) {
    return new Sum(columns.stream().map(column -> new Term(column, 1)).toList());
  }

  Sum minus(Sum other) {
    return new Sum(
        Stream.concat(
                terms.stream(), other.terms.stream().map(term -> new Term(term.column, -term.sign)))
            .toList());
  }

  double total() {
    return terms.stream().mapToDouble(term -> term.sign * term.column.sum()).sum();
  }

  Stream<Attribute> columns() {
    return terms.stream().map(Term::column);
  }

  String formula(Base base) {
    return terms.stream()
        .map(term -> (term.sign > 0 ? " + " : " - ") + base.spelling(term.column))
        .collect(Collectors.joining())
        .substring(" + ".length());
  }
}
