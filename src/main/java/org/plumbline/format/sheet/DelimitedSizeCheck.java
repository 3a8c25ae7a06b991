package org.plumbline.format.sheet;

import org.plumbline.format.Formats;
import org.plumbline.format.InputException;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.InputLimits;

/** Scans delimited text without holding it, and refuses it once it passes a limit. */
final class DelimitedSizeCheck {
  private final ByteSource source;
  private final char delimiter;
  private int line = 1;
  private int cellsInRow;
  private int lettersInRow;
  private int quoteOpenedOn;
  private boolean quoted;
  private boolean quoteMayOpen = true;
  private char previous;

  DelimitedSizeCheck(ByteSource source, char delimiter) {
    this.source = source;
    this.delimiter = delimiter;
  }

  void accept(char letter) {
    boolean endsLine = letter == '\r' || letter == '\n';
    if (letter == 0) {
      throw new InputException(
          source.name() + ": this is not a text table. Plumbline reads " + Formats.KNOWN + ".");
    }
    if (endsLine && !(letter == '\n' && previous == '\r') && ++line > InputLimits.ROWS) {
      throw InputLimits.exceeded(source.name(), "rows", InputLimits.ROWS);
    }
    if (++lettersInRow > InputLimits.ROW_CHARACTERS) {
      finish();
      throw InputLimits.exceeded(source.name(), "characters in a row", InputLimits.ROW_CHARACTERS);
    }
    previous = letter;
    if (letter == '"' && (quoted || quoteMayOpen)) {
      quoted = !quoted;
      quoteOpenedOn = line;
      quoteMayOpen = true;
    } else if (!quoted) {
      quoteMayOpen = endsLine || letter == delimiter || (quoteMayOpen && letter == ' ');
      if (endsLine) {
        cellsInRow = 0;
        lettersInRow = 0;
      } else if (letter == delimiter && ++cellsInRow >= InputLimits.COLUMNS) {
        throw InputLimits.exceeded(source.name(), "columns", InputLimits.COLUMNS);
      }
    }
  }

  void finish() {
    if (quoted) {
      throw new InputException(
          "%s, line %s: a quotation mark opens here and never closes. Close it or remove it."
              .formatted(source.name(), quoteOpenedOn));
    }
  }
}
