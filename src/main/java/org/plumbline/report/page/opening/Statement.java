package org.plumbline.report.page.opening;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sentences that are printed together or not at all, so that no claim loses its qualification.
 *
 * @param wordings the fullest first; each is true by itself
 */
record Statement(Weight weight, List<String> wordings) {

  /** Which statements get the room first. */
  enum Weight {
    ESSENTIAL,
    SUPPORTING,
    DETAIL
  }

  static Statement essential(String... wordings) {
    return new Statement(Weight.ESSENTIAL, List.of(wordings));
  }

  static Statement supporting(String... wordings) {
    return new Statement(Weight.SUPPORTING, List.of(wordings));
  }

  static Statement detail(String... wordings) {
    return new Statement(Weight.DETAIL, List.of(wordings));
  }

  /** The sentences that are not empty, as one text. */
  static String join(String... sentences) {
    return Stream.of(sentences).filter(each -> !each.isEmpty()).collect(Collectors.joining(" "));
  }
}
