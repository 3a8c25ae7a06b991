package org.plumbline.report.page.block;

import java.util.List;

/**
 * A chart.
 *
 * @param guide how to read it
 * @param svg markup, in which all text is already escaped
 * @param values what it draws, as text, which is folded beneath it
 */
public record Figure(String title, String guide, List<Key> legend, String svg, List<Table> values)
    implements Block {
  public Figure {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("The chart " + title + " has no table of its values");
    }
  }

  /** A legend's entry; {@code look} holds CSS classes for its shape and colour. */
  public record Key(String look, String label) {}
}
