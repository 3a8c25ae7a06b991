package org.plumbline.study.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.plumbline.format.table.CellText;

/**
 * Pairs the names that two files give one school, such as "Oak Hill ES" and "Oak Hill Elementary
 * School". Names are never paired across levels or numbers.
 */
final class Aliases {
  private static final Map<String, String> LEVELS =
      Map.of(
          "es",
          "elementary",
          "elem",
          "elementary",
          "el",
          "elementary",
          "elementary",
          "elementary",
          "ms",
          "middle",
          "middle",
          "middle",
          "hs",
          "high",
          "high",
          "high");
  private static final int LETTERS_PER_SLIP = 8;
  private static final long MOST_COMPARISONS = 2_000_000;

  /** A name as its level, and the letters and digits that are left. */
  private record Name(String written, String level, String bare, String digits) {
    static Name of(String written) {
      List<String> words =
          new ArrayList<>(List.of(CellText.fold(written).split("[^\\p{L}\\d]+", -1)));
      words.removeAll(List.of("", "school", "sch", "the", "zone"));
      String level = words.size() < 2 ? "" : LEVELS.getOrDefault(words.get(words.size() - 1), "");
      String bare = String.join("", words.subList(0, words.size() - (level.isEmpty() ? 0 : 1)));
      return new Name(written, level, bare, bare.replaceAll("\\D", ""));
    }

    boolean mayBe(Name other) {
      return digits.equals(other.digits)
          && (level.equals(other.level) || level.isEmpty() || other.level.isEmpty());
    }
  }

  private static final List<BiPredicate<Name, Name>> CLOSEST_FIRST =
      List.of(
          (one, other) -> one.level.equals(other.level) && one.bare.equals(other.bare),
          (one, other) -> one.level.equals(other.level) && isSlip(one.bare, other.bare),
          (one, other) -> one.bare.equals(other.bare),
          (one, other) ->
              one.level.equals(other.level)
                  && one.bare.length() > 4
                  && other.bare.endsWith(one.bare));

  private Aliases() {}

  /** For each label that has any, the names that fit it best, the nearest in spelling first. */
  static Map<String, List<String>> between(List<String> labels, List<String> names) {
    List<Name> waiting =
        new ArrayList<>(labels.stream().map(Name::of).filter(Aliases::isWords).toList());
    List<Name> free =
        new ArrayList<>(names.stream().map(Name::of).filter(Aliases::isWords).toList());
    Map<String, List<String>> aliases = new TreeMap<>();
    if ((long) waiting.size() * free.size() > MOST_COMPARISONS) {
      return aliases;
    }
    for (BiPredicate<Name, Name> alike : CLOSEST_FIRST) {
      for (Name label : List.copyOf(waiting)) {
        List<Name> fitting =
            free.stream()
                .filter(name -> label.mayBe(name) && alike.test(label, name))
                .sorted(
                    Comparator.comparing(
                        name ->
                            LevenshteinDistance.getDefaultInstance()
                                .apply(label.written, name.written)))
                .toList();
        if (!fitting.isEmpty()) {
          aliases.put(label.written, fitting.stream().map(Name::written).toList());
          free.remove(fitting.get(0));
          waiting.remove(label);
        }
      }
    }
    return aliases;
  }

  private static boolean isWords(Name name) {
    return name.bare.length() - name.digits.length() > 2;
  }

  private static boolean isSlip(String one, String other) {
    return new LevenshteinDistance(Math.min(2, one.length() / LETTERS_PER_SLIP)).apply(one, other)
        >= 0;
  }
}
