package org.plumbline.study.rows;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders text so that runs of digits go by their value: "2" before "10". */
public enum NaturalOrder implements Comparator<String> {
  INSTANCE;

  private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

  @Override
  public int compare(String one, String other) {
    int order = key(one).compareTo(key(other));
    return order != 0 ? order : one.compareTo(other);
  }

  /** Puts each number's length before it, so that longer numbers sort later. */
  private static String key(String text) {
    return DIGITS
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(
            run -> Matcher.quoteReplacement("0" + (char) run.group(1).length() + run.group(1)));
  }
}
