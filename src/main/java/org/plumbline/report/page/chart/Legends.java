package org.plumbline.report.page.chart;

import java.util.List;
import java.util.Optional;
import org.plumbline.report.page.block.Figure;

/** Finds what a chart's legend calls a mark. */
final class Legends {
  private Legends() {}

  /**
   * The label of the key with this look's colour, which is the last class of each. Absent if
   * several keys share the colour.
   */
  static Optional<String> name(List<Figure.Key> legend, String look) {
    List<String> names =
        legend.stream()
            .filter(key -> colour(key.look()).equals(colour(look)))
            .map(Figure.Key::label)
            .toList();
    return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
  }

  private static String colour(String look) {
    return look.substring(look.lastIndexOf(' ') + 1);
  }
}
