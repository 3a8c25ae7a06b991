package org.plumbline.study;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;

/** The numbers that a setting may take. None holds NaN. */
record Range(String description, DoublePredicate holds) {
  static final Range SHARE =
      new Range("a share from 0 to 1, such as 0.1 or 10%", number -> number >= 0 && number <= 1);
  static final Range POSITIVE = new Range("a number above 0", number -> number > 0);
  static final Range NOT_NEGATIVE = new Range("a number, 0 or more", number -> number >= 0);

  static Range between(double least, double most) {
    return new Range(
        "a number from " + plain(least) + " to " + plain(most),
        number -> number >= least && number <= most);
  }

  static Range whole(long least, long most) {
    return new Range(
        "a whole number from " + least + " to " + most,
        number ->
            number >= (double) least && number <= (double) most && number == Math.rint(number));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
