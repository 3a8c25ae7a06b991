package org.plumbline.format.sheet;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.format.source.InputLimits;

/**
 * Passes delimited text on, with proper quotes around each cell that is a bare ditto mark. Such a
 * mark would otherwise open a quoted cell, which would swallow the rows up to the next one. A lone
 * quotation mark is taken for a ditto only if its line and the next are then whole rows.
 */
final class DittoQuoting extends Reader {
  private static final String DITTO = "\"";

  private final Reader in;
  private final char delimiter;
  private final int usualCells;
  private final char[] buffer = new char[1 << 16];
  private int buffered;
  private int taken;
  private String line = "";
  private String nextLine;
  private int given;
  private boolean inQuotes;

  /** {@code opening} is the start of the text, which shows how many cells a row has. */
  DittoQuoting(Reader in, char delimiter, String opening) throws IOException {
    this.in = in;
    this.delimiter = delimiter;
    usualCells =
        opening
            .lines()
            .limit(200)
            .filter(text -> !text.isBlank())
            .collect(
                Collectors.groupingBy(
                    text -> cells(text).size(), TreeMap::new, Collectors.counting()))
            .descendingMap()
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
    nextLine = readLine();
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (given < line.length() || advance())) {
      int some = Math.min(length - count, line.length() - given);
      line.getChars(given, given + some, into, offset + count);
      given += some;
      count += some;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean advance() throws IOException {
    line = nextLine;
    nextLine = readLine();
    given = 0;
    if (line.contains(DITTO)) {
      String text = withoutEnd(line);
      int standardCells = followQuotes(text);
      if (standardCells > 0 && (inQuotes || standardCells != usualCells) && hasDittos(text)) {
        inQuotes = false;
        line =
            cells(text).stream()
                    .map(cell -> cell.strip().equals(DITTO) ? DITTO.repeat(4) : cell)
                    .collect(Collectors.joining(String.valueOf(delimiter)))
                + line.substring(text.length());
      }
    }
    return !line.isEmpty();
  }

  private boolean hasDittos(String text) {
    List<String> cells = cells(text);
    List<String> next = cells(withoutEnd(nextLine));
    return cells.size() == usualCells
        && cells.stream().anyMatch(cell -> cell.strip().equals(DITTO))
        && cells.stream().noneMatch(DittoQuoting::isHalfQuoted)
        && (nextLine.isEmpty() || next.size() == usualCells)
        && next.stream().noneMatch(DittoQuoting::isHalfQuoted);
  }

  private static boolean isHalfQuoted(String cell) {
    String text = cell.strip();
    return text.startsWith(DITTO) != text.endsWith(DITTO);
  }

  /** Follows the line as RFC 4180 reads it, and counts its cells; 0 if it began inside quotes. */
  private int followQuotes(String text) {
    boolean continued = inQuotes;
    boolean mayOpen = !inQuotes;
    int cells = 1;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '"' && (inQuotes || mayOpen)) {
        inQuotes = !inQuotes;
        mayOpen = true;
      } else if (!inQuotes) {
        mayOpen = letter == delimiter || (mayOpen && letter == ' ');
        cells += letter == delimiter ? 1 : 0;
      }
    }
    return continued ? 0 : cells;
  }

  /** The line's cells as written, where a quotation mark that stands alone opens nothing. */
  private List<String> cells(String text) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    int quotes = 0;
    for (int i = 0; i < text.length(); i++) {
      quotes += text.charAt(i) == '"' ? 1 : 0;
      if (text.charAt(i) == delimiter && (quotes % 2 == 0 || !opensQuotes(text, start, i))) {
        cells.add(text.substring(start, i));
        start = i + 1;
        quotes = 0;
      }
    }
    cells.add(text.substring(start));
    return cells;
  }

  private static boolean opensQuotes(String text, int start, int end) {
    int first = start;
    while (text.charAt(first) == ' ') {
      first++;
    }
    int last = end - 1;
    while (text.charAt(last) == ' ') {
      last--;
    }
    return text.charAt(first) == '"' && last > first;
  }

  private static String withoutEnd(String line) {
    int end = line.length();
    while (end > 0 && isLineEnd(line.charAt(end - 1))) {
      end--;
    }
    return line.substring(0, end);
  }

  /** The next line with the line ends after it, cut off at the limit on a row's length. */
  private String readLine() throws IOException {
    StringBuilder text = new StringBuilder();
    boolean ended = false;
    while (text.length() <= InputLimits.ROW_CHARACTERS && fill()) {
      int start = taken;
      while (taken < buffered && (!ended || isLineEnd(buffer[taken]))) {
        ended = isLineEnd(buffer[taken++]);
      }
      text.append(buffer, start, taken - start);
      if (taken < buffered) {
        break;
      }
    }
    return text.toString();
  }

  private boolean fill() throws IOException {
    if (taken == buffered) {
      taken = 0;
      buffered = Math.max(0, in.read(buffer));
    }
    return buffered > 0;
  }

  private static boolean isLineEnd(char letter) {
    return letter == '\n' || letter == '\r';
  }
}
