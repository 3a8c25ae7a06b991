package org.plumbline.study.guess;

import java.util.List;
import java.util.regex.Pattern;
import org.plumbline.format.table.CellText;

/** Reads words and years from the names of files, folders, layers and columns. */
final class Names {
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?!\\d)");
  private static final Pattern TWO_YEARS =
      Pattern.compile("(?<!\\d)(?:20)?(\\d\\d)[-_/]?(\\d\\d)(?!\\d)");

  private Names() {}

  /** In lower case: "ES1516_newPlan" is es, 1516, new and plan. */
  static List<String> words(String name) {
    return WORD_BREAK
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(CellText::fold)
        .toList();
  }

  static boolean hasWord(String name, String pattern) {
    return words(name).stream().anyMatch(word -> word.matches(pattern));
  }

  /**
   * The year in "Zones 2024", or the first of a school year, as in "SY24-25"; 0 if there is none.
   */
  static int year(String name) {
    return YEAR.matcher(name)
        .results()
        .map(year -> Integer.parseInt(year.group()))
        .findFirst()
        .or(
            () ->
                TWO_YEARS
                    .matcher(name)
                    .results()
                    .filter(
                        years ->
                            Integer.parseInt(years.group(1)) + 1
                                == Integer.parseInt(years.group(2)))
                    .map(years -> 2000 + Integer.parseInt(years.group(1)))
                    .findFirst())
        .orElse(0);
  }
}
