package org.plumbline.format.table;

import java.math.BigDecimal;

/** One value as a reader found it. */
public record CellValue(String text, boolean storedAsNumber) {
  public static final CellValue BLANK = new CellValue("", false);

  public static CellValue ofText(String text) {
    return new CellValue(CellText.tidy(text), false);
  }

  public static CellValue ofNumber(BigDecimal number) {
    return new CellValue(CellText.plain(number), true);
  }

  public static CellValue ofNumber(double number) {
    return Double.isFinite(number) ? ofNumber(BigDecimal.valueOf(number)) : BLANK;
  }

  public boolean isBlank() {
    return text.isEmpty();
  }
}
