package org.plumbline.study.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.StudyKey;

/**
 * The source of a number: a sum of columns and of products, as in {@code total - total * pct /
 * 100}.
 */
public final class Formula {
  private static final Pattern CONSTANT = Pattern.compile("(?=.*[1-9])\\d{0,15}\\.?\\d{1,15}");

  /** Nothing that is counted or spent is this large, but some codes for "no data" are. */
  private static final double LARGEST = 1e15;

  /** One column of a formula. */
  public static final class Term {
    private final AlignedColumn field;
    private final boolean factor;
    private final double[] numbers;

    private Term(AlignedColumn field, boolean factor, Diagnostics diagnostics) {
      this.field = field;
      this.factor = factor;
      this.numbers = field.numbers(diagnostics);
    }

    /** Whether it is part of a product, and so may be a percentage. */
    public boolean isFactor() {
      return factor;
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

  /** What stands between two signs. The constants are kept apart so that 30 * 10 / 100 is exact. */
  private static final class Product {
    final List<Term> multipliers = new ArrayList<>();
    final List<Term> divisors = new ArrayList<>();
    int sign = 1;
    double times = 1;
    double over = 1;

    List<Term> terms() {
      return Stream.concat(multipliers.stream(), divisors.stream()).toList();
    }

    boolean isZero(int item) {
      return multipliers.stream().anyMatch(term -> term.numbers[item] == 0);
    }

    /** Infinite where a divisor is zero. */
    double at(int item) {
      double value = times;
      for (Term term : multipliers) {
        value *= term.lacks(item) ? 0 : term.numbers[item];
      }
      for (Term term : divisors) {
        value = value == 0 || term.lacks(item) ? 0 : value / term.numbers[item];
      }
      return value / over;
    }
  }

  private final StudyKey key;
  private final List<Product> products = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();

  public Formula(StudyKey key, JoinedRows rows, Diagnostics diagnostics) {
    this.key = key;
    String text = key.required("a column, or columns joined by \" + \" and \" - \"");
    List<Operand> operands = Operand.parse(text, rows);
    int start = 0;
    for (int end = 1; end <= operands.size(); end++) {
      if (end == operands.size() || !operands.get(end).continuesProduct()) {
        add(operands.subList(start, end), rows, diagnostics);
        start = end;
      }
    }
  }

  private void add(List<Operand> factors, JoinedRows rows, Diagnostics diagnostics) {
    Product product = new Product();
    product.sign = factors.get(0).operator().equals("+") ? 1 : -1;
    boolean hasColumn = factors.stream().anyMatch(factor -> rows.has(factor.text()));
    for (Operand factor : factors) {
      boolean divides = factor.operator().equals("/");
      if (!hasColumn || rows.has(factor.text()) || !CONSTANT.matcher(factor.text()).matches()) {
        (divides ? product.divisors : product.multipliers)
            .add(new Term(rows.field(factor.text(), key), factors.size() > 1, diagnostics));
      } else if (divides) {
        product.over *= Double.parseDouble(factor.text());
      } else {
        product.times *= Double.parseDouble(factor.text());
      }
    }
    // Tables leave a percentage blank where its total is 0. That is not a missing count.
    for (Term term : product.terms()) {
      IntStream.range(0, rows.count())
          .filter(item -> term.lacks(item) && product.isZero(item))
          .forEach(item -> term.numbers[item] = 0);
    }
    products.add(product);
    terms.addAll(product.terms());
  }

  /**
   * Every run of the key's terms, since a column's own name may hold an operator. The factors of a
   * product are left out: a percentage must not be summed by location and then multiplied.
   */
  public static List<String> possibleColumns(StudyKey key) {
    String text = key.text().orElse("");
    List<MatchResult> operators = Operand.PLUS_OR_MINUS.matcher(text).results().toList();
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
    List<String> undefined = new ArrayList<>();
    for (int i = 0; i < items.length; i++) {
      double sum = 0;
      double size = 0;
      for (Product product : products) {
        double number = product.at(items[i]);
        sum += product.sign * number;
        size += number;
      }
      if (!Double.isFinite(size)) {
        undefined.add(ids.get(items[i]));
      }
      if (sum < -1e-12 * size) {
        negative.add(ids.get(items[i]));
      }
      values[i] = sum > 1e-12 * size ? sum : 0;
    }
    if (!undefined.isEmpty()) {
      key.reject(
          "divides by zero for %s. Correct those rows, or divide by another column.",
          QuotedNames.some(undefined));
    }
    if (!negative.isEmpty()) {
      diagnostics.warn(
          "negative-difference", key.key(), negative.size(), QuotedNames.listed(negative));
    }
    return values;
  }
}
