package org.plumbline.report.page.change;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;

/** Adds a column whose cells hold a figure under two plans: "80 → 45". */
final class BeforeAndAfter {
  private BeforeAndAfter() {}

  /** The column sorts by the difference, and is left out if no row has both figures. */
  static <T> void add(
      Table.Builder<T> table,
      Words words,
      String label,
      NumberStyle style,
      Function<T, OptionalDouble> before,
      Function<T, OptionalDouble> after) {
    table.add(
        new Table.Column(label, "", true),
        row -> {
          double earlier = before.apply(row).orElse(Double.NaN);
          double later = after.apply(row).orElse(Double.NaN);
          if (Double.isNaN(later - earlier)) {
            return Optional.empty();
          }
          Words.Pair shown = words.apart(style, earlier, later);
          String text = words.say("report.from-to", shown.first(), shown.second());
          return Optional.of(Cell.number(text, later - earlier));
        });
  }
}
