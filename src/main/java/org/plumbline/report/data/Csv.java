package org.plumbline.report.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** A table being written, in which text stays text when a spreadsheet opens it. */
final class Csv {
  /** Text that already starts with apostrophes gets one more, so that a reader can undo this. */
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r]");

  private final StringWriter text = new StringWriter();
  private final CsvWriter writer =
      CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text);

  Csv(List<String> header) {
    writer.writeRecord(header);
  }

  void row(List<?> cells) {
    writer.writeRecord(cells.stream().map(Csv::cell).toList());
  }

  String text() {
    return text.toString();
  }

  private static String cell(Object value) {
    if (value instanceof Number number) {
      return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
    String words = value.toString();
    return FORMULA.matcher(words).lookingAt() ? "'" + words : words;
  }
}
