package org.plumbline.study.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.StudyKey;

/** The source of a number: one column, or several joined by " + " and " - ". */
public final class Formula {
  private static final Pattern OPERATOR = Pattern.compile("\\s+([-+−–])\\s+");

  /** Nothing that is counted or spent is this large, but some codes for "no data" are. */
  private static final double LARGEST = 1e15;

  /** One column of a formula. */
  public static final class Term {
    private final AlignedColumn field;
    private final int sign;
    private final double[] numbers;

    private Term(AlignedColumn field, int sign, Diagnostics diagnostics) {
      this.field = field;
      this.sign = sign;
      this.numbers = field.numbers(diagnostics);
    }

    public AlignedColumn field() {
      return field;
    }

    /** Whether the cell is blank, is no number, or is a negative code. */
    public boolean lacks(int item) {
      return !isAmount(numbers[item]);
    }
  }

  /** False for NaN, and for the negative or huge codes that stand for "no data". */
  public static boolean isAmount(double number) {
    return number >= 0 && number < LARGEST;
  }

  private final StudyKey key;
  private final List<Term> terms = new ArrayList<>();

  public Formula(StudyKey key, JoinedRows rows, Diagnostics diagnostics) {
    this.key = key;
    String text = key.required("a column, or columns joined by \" + \" and \" - \"");
    List<MatchResult> operators = OPERATOR.matcher(text).results().toList();
    int start = 0;
    int sign = 1;
    while (start < text.length()) {
      // A column's own name may hold " - ", so the longest name that exists is taken.
      int from = start;
      List<MatchResult> ahead =
          operators.stream().filter(operator -> operator.start() > from).toList();
      Optional<MatchResult> next =
          rows.has(text.substring(from))
              ? Optional.empty()
              : ahead.stream()
                  .filter(operator -> rows.has(text.substring(from, operator.start())))
                  .reduce((shorter, longer) -> longer)
                  .or(() -> ahead.stream().findFirst());
      terms.add(
          new Term(
              rows.field(
                  text.substring(from, next.map(MatchResult::start).orElse(text.length())), key),
              sign,
              diagnostics));
      sign = next.filter(operator -> !operator.group(1).equals("+")).isPresent() ? -1 : 1;
      start = next.map(MatchResult::end).orElse(text.length());
    }
  }

  /** Every run of the key's terms, since a column's own name may hold an operator. */
  public static List<String> possibleColumns(StudyKey key) {
    String text = key.text().orElse("");
    List<MatchResult> operators = OPERATOR.matcher(text).results().toList();
    List<String> names = new ArrayList<>();
    for (int first = 0; first <= operators.size(); first++) {
      for (int last = first; last <= operators.size(); last++) {
        names.add(
            text.substring(
                first == 0 ? 0 : operators.get(first - 1).end(),
                last == operators.size() ? text.length() : operators.get(last).start()));
      }
    }
    return names;
  }

  public List<Term> terms() {
    return terms;
  }

  public boolean lacks(int item) {
    return terms.stream().anyMatch(term -> term.lacks(item));
  }

  /** The values of these items. A cell that lacks a number adds nothing; below zero is zero. */
  public double[] values(int[] items, List<String> ids, Diagnostics diagnostics) {
    double[] values = new double[items.length];
    List<String> negative = new ArrayList<>();
    for (int i = 0; i < items.length; i++) {
      double sum = 0;
      double size = 0;
      for (Term term : terms) {
        double number = term.lacks(items[i]) ? 0 : term.numbers[items[i]];
        sum += term.sign * number;
        size += number;
      }
      if (sum < -1e-12 * size) {
        negative.add(ids.get(items[i]));
      }
      values[i] = sum > 1e-12 * size ? sum : 0;
    }
    if (!negative.isEmpty()) {
      diagnostics.warn(
          "negative-difference", key.key(), negative.size(), QuotedNames.listed(negative));
    }
    return values;
  }
}
