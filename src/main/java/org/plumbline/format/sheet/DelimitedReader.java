package org.plumbline.format.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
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

/** Reads text whose cells are parted by commas, semicolons, tabs or pipes. */
public final class DelimitedReader {
  private static final List<Character> DELIMITERS = List.of('\t', '|', ';', ',');
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?\\R");

  /** The apostrophe that keeps a spreadsheet from running a cell as a formula. */
  private static final Pattern GUARDED = Pattern.compile("'+[-=+@\t\r]");

  private DelimitedReader() {}

  public static DataTable read(ByteSource source, ReadRequest request) throws IOException {
    Encoding encoding = Encoding.of(source, request.encoding());
    String opening = opening(source, encoding);
    Matcher declaration = DECLARATION.matcher(opening);
    boolean declared = declaration.lookingAt();
    char delimiter = declared ? declaration.group(1).charAt(0) : guessDelimiter(opening);
    checkExtent(source, encoding, delimiter);
    DataTable table = new DataTable(source.name(), "line");
    table.setDelimiter(delimiter);
    encoding.doubt().ifPresent(table::add);
    SheetLayout layout = new SheetLayout(table, request, true);
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(delimiter != '\t')
            .ofCsvRecord(encoding.open(source))) {
      for (CsvRecord record : records) {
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
    return layout.finish();
  }

  private static CellValue cell(String field) {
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
   * The delimiter that parts the most lines into the same number of cells. Commas lose ties, since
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
  private static void checkExtent(ByteSource source, Encoding encoding, char delimiter)
      throws IOException {
    DelimitedSizeCheck extent = new DelimitedSizeCheck(source, delimiter);
    char[] buffer = new char[1 << 16];
    try (Reader reader = encoding.open(source)) {
      for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
        for (int i = 0; i < read; i++) {
          extent.accept(buffer[i]);
        }
      }
    }
    extent.finish();
  }
}
