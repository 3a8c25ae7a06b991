package org.plumbline.format.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.NumberParser;

/**
 * Reads a workbook's cell as its author sees it. A date or a percentage is stored as a bare number,
 * and would otherwise pass for a count. Nothing is rounded to the places shown.
 */
final class XlsxCells {
  /** Excel keeps 15 digits, and writes the binary noise after them too. */
  private static final MathContext KEPT = new MathContext(15);

  /** Quoted text, colours, locales and escaped letters say nothing of a format's kind. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|(?i:general)");

  private static final Pattern DATE = Pattern.compile("(?i)[dmyh]");
  private static final Pattern PADDED = Pattern.compile("0{2,20}");

  private XlsxCells() {}

  static CellValue shown(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return CellValue.BLANK;
    }
    if (cell.getType() == CellType.ERROR) {
      return CellValue.ofText(Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!"));
    }
    if (!(cell.getValue() instanceof BigDecimal stored)) {
      return CellValue.ofText(Objects.toString(cell.getValue(), ""));
    }
    BigDecimal number = stored.scale() > 0 ? stored.round(KEPT) : stored;
    String format =
        LITERAL.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")).replaceAll("");
    if (DATE.matcher(format).find()) {
      return CellValue.ofText(cell.asDate().toLocalDate().toString());
    }
    if (format.contains("%")) {
      return new CellValue(CellText.plain(number.scaleByPowerOfTen(2)) + "%", true);
    }
    CellValue plain = CellValue.ofNumber(number);
    return PADDED.matcher(format).matches() && NumberParser.isDigits(plain.text())
        ? new CellValue(
            "0".repeat(Math.max(0, format.length() - plain.text().length())) + plain.text(), true)
        : plain;
  }
}
