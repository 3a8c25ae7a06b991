package org.plumbline.format.table;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tidying that every cell, header and key gets. */
public final class CellText {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private CellText() {}

  /** Without the visible or invisible space around it, and with accents in their usual form. */
  public static String tidy(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    for (int i = start; i < end; i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
      }
    }
    return text.substring(start, end);
  }

  /** A form under which names that differ only in case, spacing or kind of apostrophe are equal. */
  public static String fold(String text) {
    return SPACES.matcher(tidy(text)).replaceAll(" ").replace('’', '\'').toLowerCase(Locale.ROOT);
  }

  /** The encoding of this name, or of this code page's number. */
  public static Optional<Charset> charset(String nameOrNumber) {
    String name = tidy(nameOrNumber).replaceFirst("(?i)^(ANSI|OEM) *", "");
    return Stream.of(
            name.replace("65001", "UTF-8").replaceFirst("^8859-?", "ISO-8859-"),
            "windows-" + name,
            "cp" + name)
        .filter(candidate -> candidate.matches("[A-Za-z][-\\w]*") && Charset.isSupported(candidate))
        .findFirst()
        .map(Charset::forName);
  }

  private static boolean isSpace(char letter) {
    return letter <= ' '
        || (letter >= 0xA0
            && (Character.isSpaceChar(letter) || letter == 0xFEFF || letter == 0x200B));
  }

  /** A stored number as an id would spell it: {@code 3.000} as {@code 3}, and with no exponent. */
  public static String plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return Math.abs(stripped.scale()) > 40 ? stripped.toString() : stripped.toPlainString();
  }
}
