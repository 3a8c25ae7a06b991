package org.plumbline.format;

import java.math.BigDecimal;

/** One value as a reader found it. */
record Cell(String text, boolean storedAsNumber) {
  static final Cell BLANK = new Cell("", false);

  static Cell ofText(String text) {
    return new Cell(Text.tidy(text), false);
  }

  static Cell ofNumber(BigDecimal number) {
    return new Cell(Text.plain(number), true);
  }

  static Cell ofNumber(double number) {
    return Double.isFinite(number) ? ofNumber(BigDecimal.valueOf(number)) : BLANK;
  }

  boolean isBlank() {
    return text.isEmpty();
  }
}
