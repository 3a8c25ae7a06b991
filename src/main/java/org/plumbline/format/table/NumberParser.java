package org.plumbline.format.table;

import java.util.regex.Pattern;

/** Reads one number as people write it, given which mark is the decimal one. */
public enum NumberParser {
  /** 1,234.5 */
  POINT('.', ','),
  /** 1.234,5 */
  COMMA(',', '.');

  private static final Pattern ORNAMENT =
      Pattern.compile(
          "^(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP)\\p{Z}*|\\p{Z}*(?:\\p{Sc}|%|USD|EUR|GBP)$");

  private final char decimal;
  private final Pattern form;
  private final Pattern grouping;

  NumberParser(char decimal, char thousands) {
    this.decimal = decimal;
    String gap = "[" + thousands + "\\p{Z}'’]";
    String whole =
        "(?:[1-9]\\d{0,2}(?:G\\d{3}){1,6}|[1-9]\\d?(?:G\\d\\d){1,6}G\\d{3}|\\d*)".replace("G", gap);
    form =
        Pattern.compile(
            "(?=["
                + decimal
                + "]?\\d)"
                + whole
                + "(?:["
                + decimal
                + "]\\d*)?(?:[eE][-+]?\\d{1,3})?");
    grouping = Pattern.compile(gap);
  }

  /** NaN unless the text is a number in this style. Currency and percent signs are passed over. */
  public double parse(String text) {
    if (isPlain(text)) {
      return Double.parseDouble(text.replace(decimal, '.')) + 0.0;
    }
    String body = ORNAMENT.matcher(inAscii(text)).replaceAll("");
    boolean bracketed = body.startsWith("(") && body.endsWith(")");
    boolean negative = bracketed || body.startsWith("-");
    if (negative || body.startsWith("+")) {
      body =
          ORNAMENT.matcher(body.substring(1, body.length() - (bracketed ? 1 : 0))).replaceAll("");
    }
    if (!form.matcher(body).matches()) {
      return Double.NaN;
    }
    double size = Double.parseDouble(grouping.matcher(body).replaceAll("").replace(decimal, '.'));
    return Double.isInfinite(size) ? Double.NaN : negative ? 0 - size : size;
  }

  /** Takes the minus sign, and the full-width digits and marks of East Asian keyboards. */
  private static String inAscii(String text) {
    char[] letters = text.replace('−', '-').toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= '！' && letters[i] <= '～') {
        letters[i] = (char) (letters[i] - '！' + '!');
      }
    }
    return new String(letters);
  }

  /** Whether its only mark is this style's decimal one, where no mark for thousands could be. */
  boolean isPlainDecimal(String text) {
    int mark = text.indexOf(decimal);
    return mark >= 0 && text.length() - mark != 4 && isPlain(text);
  }

  /** Digits with at most a minus and a decimal mark, which need no regular expression. */
  private boolean isPlain(String text) {
    int marks = 0;
    int digits = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter >= '0' && letter <= '9') {
        digits++;
      } else if (letter != decimal || ++marks > 1) {
        return false;
      }
    }
    return digits > 0 && digits < 40;
  }

  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 40;
  }
}
