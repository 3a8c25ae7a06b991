package org.plumbline.study.keys;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;

/** The numbers that a setting may take. None holds NaN. */
public record NumberRange(String description, DoublePredicate holds) {
  public static final NumberRange SHARE =
      new NumberRange(
          "a share from 0 to 1, such as 0.1 or 10%", number -> number >= 0 && number <= 1);
  public static final NumberRange POSITIVE =
      new NumberRange("a number above 0", number -> number > 0);
  public static final NumberRange NOT_NEGATIVE =
      new NumberRange("a number, 0 or more", number -> number >= 0);

  public static NumberRange between(double least, double most) {
    return new NumberRange(
        "a number from " + plain(least) + " to " + plain(most),
        number -> number >= least && number <= most);
  }

  public static NumberRange whole(long least, long most) {
    return new NumberRange(
        "a whole number from " + least + " to " + most,
        number ->
            number >= (double) least && number <= (double) most && number == Math.rint(number));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
