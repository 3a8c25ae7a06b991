package org.plumbline.report.page.block;

import java.util.List;

/**
 * A chart.
 *
 * @param guide how to read it
 * @param svg markup, in which all text is already escaped
 */
public record Figure(String title, String guide, List<Key> legend, String svg) implements Block {
  /** A legend's entry; {@code look} holds CSS classes for its shape and colour. */
  public record Key(String look, String label) {}
}
