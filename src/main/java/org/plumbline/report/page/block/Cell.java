package org.plumbline.report.page.block;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A short text in a table or list. A component that does not apply is empty.
 *
 * @param sortValue the unrounded number by which a table sorts
 * @param tone a CSS class
 * @param spoken what the tone means, for a reader who cannot see it
 */
public record Cell(String text, String href, String sortValue, String tone, String spoken) {
  private static final MathContext SORT_DIGITS = new MathContext(7);

  public static Cell of(String text) {
    return new Cell(text, "", "", "", "");
  }

  public static Cell link(String text, String href) {
    return new Cell(text, href, "", "", "");
  }

  public static Cell number(String text, double value) {
    String sortValue =
        Double.isFinite(value)
            ? new BigDecimal(value).round(SORT_DIGITS).stripTrailingZeros().toPlainString()
            : "";
    return new Cell(text, "", sortValue, "", "");
  }

  public Cell toned(String tone, String spoken) {
    return new Cell(text, href, sortValue, tone, spoken);
  }
}
