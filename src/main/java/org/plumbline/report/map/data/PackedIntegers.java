package org.plumbline.report.map.data;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Columns of whole numbers as text that is safe in JSON and in a script element. {@code packed.js}
 * reads them.
 *
 * <p>The first letter says what follows: {@code p} the numbers, {@code d} each less the one before,
 * {@code b} each less its match in a base column. A number is zigzag-encoded to be non-negative and
 * written in base 45, low digit first, with 45 added to all digits but the last. A zero is followed
 * by how many more zeros come after it.
 */
final class PackedIntegers {
  private static final int BASE = 45;

  /** From '#' to '~', without '<' and the backslash. */
  private static final char[] DIGITS =
      IntStream.rangeClosed('#', '~')
          .filter(digit -> digit != '<' && digit != '\\')
          .mapToObj(Character::toString)
          .collect(Collectors.joining())
          .toCharArray();

  private PackedIntegers() {}

  static String of(IntStream numbers) {
    return of(numbers.asLongStream().toArray());
  }

  static String of(long[] numbers) {
    long[] steps = new long[numbers.length];
    Arrays.setAll(steps, i -> numbers[i] - (i == 0 ? 0 : numbers[i - 1]));
    return shorter(write('p', numbers), write('d', steps));
  }

  /** For a column that may be much like {@code base}, which its reader has too. */
  static String against(long[] base, long[] numbers) {
    if (base.length != numbers.length) {
      return of(numbers);
    }
    long[] changes = new long[numbers.length];
    Arrays.setAll(changes, i -> numbers[i] - base[i]);
    return shorter(of(numbers), write('b', changes));
  }

  private static String shorter(String first, String second) {
    return first.length() <= second.length() ? first : second;
  }

  private static String write(char form, long[] numbers) {
    StringBuilder text = new StringBuilder().append(form);
    int next = 0;
    while (next < numbers.length) {
      long number = numbers[next++];
      append(text, number < 0 ? -2 * number - 1 : 2 * number);
      if (number == 0) {
        int start = next;
        while (next < numbers.length && numbers[next] == 0) {
          next++;
        }
        append(text, next - start);
      }
    }
    return text.toString();
  }

  private static void append(StringBuilder text, long number) {
    long rest = number;
    for (; rest >= BASE; rest /= BASE) {
      text.append(DIGITS[BASE + (int) (rest % BASE)]);
    }
    text.append(DIGITS[(int) rest]);
  }
}
