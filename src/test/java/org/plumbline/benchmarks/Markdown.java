package org.plumbline.benchmarks;

import java.util.Locale;

/** Prints a benchmark's results, in the same way in any locale. */
final class Markdown {
  private Markdown() {}

  /** Starts a table whose first column is text, and whose others are figures. */
  static void table(String... headings) {
    line("%n| %s |", String.join(" | ", headings));
    line("|---|%s", "--:|".repeat(headings.length - 1));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
