package org.plumbline.study.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One column's name or constant in a {@link Formula}, and the operator before it. */
record Operand(String operator, String text) {
  static final Pattern PLUS_OR_MINUS = Pattern.compile("\\s+([-+−–])\\s+");
  private static final Pattern ANY_OPERATOR = Pattern.compile("\\s+([-+−–*×/])\\s+");

  static List<Operand> parse(String text, JoinedRows rows) {
    // A name may hold " / " or " * ", so a reading as a sum of columns comes first.
    List<Operand> sum = split(text, PLUS_OR_MINUS, rows);
    return sum.stream().allMatch(operand -> rows.has(operand.text))
        ? sum
        : split(text, ANY_OPERATOR, rows);
  }

  /** A column's own name may hold an operator, so the longest name that exists is taken. */
  private static List<Operand> split(String text, Pattern operator, JoinedRows rows) {
    List<MatchResult> operators = operator.matcher(text).results().toList();
    List<Operand> operands = new ArrayList<>();
    String before = "+";
    int start = 0;
    while (start < text.length()) {
      int from = start;
      List<MatchResult> ahead = operators.stream().filter(each -> each.start() > from).toList();
      Optional<MatchResult> next =
          rows.has(text.substring(from))
              ? Optional.empty()
              : ahead.stream()
                  .filter(each -> rows.has(text.substring(from, each.start())))
                  .reduce((shorter, longer) -> longer)
                  .or(() -> ahead.stream().findFirst());
      operands.add(
          new Operand(
              before, text.substring(from, next.map(MatchResult::start).orElse(text.length()))));
      before = next.map(each -> each.group(1)).orElse("");
      start = next.map(MatchResult::end).orElse(text.length());
    }
    return operands;
  }

  boolean continuesProduct() {
    return "*×/".contains(operator);
  }
}
