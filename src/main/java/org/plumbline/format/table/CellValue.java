package org.plumbline.format.table;

import java.math.BigDecimal;

/**
 * One value as a reader found it.
 *
 * @param isLabel whether it only repeats a merged cell, so that as a number it would count twice
 */
public record CellValue(String text, boolean storedAsNumber, boolean isLabel) {
  /** The dash by which an accounting format shows zero, unlike a dash that was typed. */
  public static final CellValue ACCOUNTING_ZERO = new CellValue("-", true);

  public static final CellValue BLANK = new CellValue("", false);

  public CellValue(String text, boolean storedAsNumber) {
    this(text, storedAsNumber, false);
  }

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

  public CellValue asLabel() {
    return new CellValue(text, false, true);
  }
}
