package org.plumbline.format.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.format.InputException;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.Encoding;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.ReaderNote;

/** Reads text whose cells are separated by commas, semicolons, tabs or pipes. */
public final class DelimitedReader {
  private static final List<Character> DELIMITERS = List.of('\t', '|', ';', ',');
  private static final Pattern QUOTED = Pattern.compile("\"(?![\\r\\n])[^\"]*+\"");
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?\\R");

  /** The apostrophe that keeps a spreadsheet from running a cell as a formula. */
  private static final Pattern GUARDED = Pattern.compile("'+[-=+@\t\r]");

  /** An accounting format pads its dash on both sides, or puts a currency sign beside it. */
  private static final Pattern ACCOUNTING_DASH =
      Pattern.compile("\\h++-\\h++|-\\h{2,}+|\\h*+(?:[A-Z]{0,2}\\p{Sc}\\h*+-|-\\h*+\\p{Sc})\\h*+");

  private DelimitedReader() {}

  public static DataTable read(ByteSource source, ReadRequest request) throws IOException {
    Encoding encoding = Encoding.of(source, request.encoding());
    String opening = opening(source, encoding);
    Matcher declaration = DECLARATION.matcher(opening);
    boolean declared = declaration.lookingAt();
    char delimiter = declared ? declaration.group(1).charAt(0) : guessDelimiter(opening);
    try (Reader text = encoding.open(source)) {
      checkSize(source, new DittoQuoting(text, delimiter, opening), delimiter);
    }
    DataTable table = new DataTable(source.name(), "line");
    table.setDelimiter(delimiter);
    encoding.doubt().ifPresent(table::add);
    List<String> swallowing = new ArrayList<>();
    SheetLayout layout = new SheetLayout(table, request, true);
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(delimiter != '\t')
            .ofCsvRecord(new DittoQuoting(encoding.open(source), delimiter, opening))) {
      for (CsvRecord record : records) {
        if (holdsRows(record.getFields(), delimiter) && swallowing.size() < 20) {
          swallowing.add(String.valueOf(record.getStartingLineNumber()));
        }
        if (!declared || record.getStartingLineNumber() > 1) {
          layout.add(
              (int) record.getStartingLineNumber(),
              record.getFields().stream().map(DelimitedReader::cell).toList());
        }
      }
    } catch (CsvParseException fault) {
      String detail =
          fault.getCause() == null
              ? fault.getMessage()
              : fault.getMessage() + ": " + fault.getCause().getMessage();
      throw new InputException(
          source.name() + ": " + detail + ". Check the quotation marks there.", fault);
    }
    if (!swallowing.isEmpty()) {
      table.add(ReaderNote.of("rows-in-quotes", table.name(), swallowing));
    }
    return layout.finish();
  }

  /** Whether a quoted cell's lines would make whole rows, were its quotation marks stray ones. */
  private static boolean holdsRows(List<String> fields, char delimiter) {
    int gaps = fields.size() - 1;
    for (int column = 0; gaps > 1 && column <= gaps; column++) {
      String field = fields.get(column);
      if (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0) {
        String mark = String.valueOf(delimiter);
        if ((mark.repeat(column) + field + mark.repeat(gaps - column))
                .lines()
                .filter(line -> !line.isEmpty())
                .allMatch(
                    line -> line.chars().filter(letter -> letter == delimiter).count() == gaps)
            && field.contains(mark)) {
          return true;
        }
      }
    }
    return false;
  }

  private static CellValue cell(String field) {
    if (field.indexOf('-') >= 0
        && !Character.isDigit(field.charAt(field.length() - 1))
        && ACCOUNTING_DASH.matcher(field).matches()) {
      return CellValue.ACCOUNTING_ZERO;
    }
    if (field.startsWith("'") && GUARDED.matcher(field).lookingAt()) {
      return CellValue.ofText(field.substring(1));
    }
    boolean textFormula = field.length() > 2 && field.startsWith("=\"") && field.endsWith("\"");
    return CellValue.ofText(textFormula ? field.substring(2, field.length() - 1) : field);
  }

  private static String opening(ByteSource source, Encoding encoding) throws IOException {
    char[] buffer = new char[1 << 16];
    try (Reader reader = new BufferedReader(encoding.open(source))) {
      return new String(buffer, 0, Math.max(0, reader.read(buffer)));
    }
  }

  /**
   * The delimiter that splits the most lines into the same number of cells. Commas lose ties, since
   * they may be decimal marks.
   */
  private static char guessDelimiter(String opening) {
    List<String> lines = QUOTED.matcher(opening).replaceAll("").lines().limit(200).toList();
    char best = ',';
    int bestAgreement = 0;
    for (char delimiter : DELIMITERS) {
      Map<Long, Integer> linesByCount = new HashMap<>();
      for (String line : lines) {
        long count = line.chars().filter(letter -> letter == delimiter).count();
        int agreement = count == 0 ? 0 : linesByCount.merge(count, 1, Integer::sum);
        if (agreement > bestAgreement) {
          best = delimiter;
          bestAgreement = agreement;
        }
      }
    }
    return best;
  }

  /** Streams through the text once, to refuse what is too large or unclosed before holding any. */
  private static void checkSize(ByteSource source, Reader text, char delimiter) throws IOException {
    DelimitedSizeCheck size = new DelimitedSizeCheck(source, delimiter);
    char[] buffer = new char[1 << 16];
    for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
      for (int i = 0; i < read; i++) {
        size.accept(buffer[i]);
      }
    }
    size.finish();
  }
}
