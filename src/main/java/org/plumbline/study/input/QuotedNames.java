package org.plumbline.study.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.plumbline.format.table.CellText;
import org.plumbline.model.Message;

/** Puts names and ids into messages. */
public final class QuotedNames {
  private static final int SHOWN = 8;
  private static final int LONGEST = 80;

  private QuotedNames() {}

  /** The first few, for a problem. */
  public static String some(Collection<String> names) {
    return some(names, SHOWN);
  }

  public static String some(Collection<String> names, int most) {
    String shown = String.join(", ", first(names, most));
    return names.size() <= most ? shown : shown + " and " + (names.size() - most) + " more";
  }

  /** The first few, for a warning. */
  public static Message listed(Collection<String> names) {
    return listed(names, SHOWN);
  }

  public static Message listed(Collection<String> names, int most) {
    return Message.of(
        names.size() <= most ? "study.list.all" : "study.list.some",
        first(names, most),
        names.size() - most);
  }

  private static List<String> first(Collection<String> names, int most) {
    return names.stream()
        .limit(most)
        .map(name -> name.length() > 2 * LONGEST ? name.substring(0, 2 * LONGEST) + "…" : name)
        .toList();
  }

  /** The known name that the fewest slips of the keyboard would make into this one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String wanted = clipped(name);
    return known.stream()
        .filter(candidate -> !candidate.isEmpty())
        .min(Comparator.comparingDouble(candidate -> distance(wanted, clipped(candidate))));
  }

  /** A sentence that offers the nearest name, with a space before it; empty if there is none. */
  public static String suggestion(String name, Collection<String> known) {
    return nearest(name, known).map(nearest -> " Did you mean \"" + nearest + "\"?").orElse("");
  }

  private static double distance(String one, String other) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(one, other);
    boolean anagram =
        Arrays.equals(one.chars().sorted().toArray(), other.chars().sorted().toArray());
    boolean within =
        Math.min(one.length(), other.length()) > 2 && (one.contains(other) || other.contains(one));
    return edits
        * (anagram || within ? 0.4 : 1)
        / Math.max(1, Math.max(one.length(), other.length()));
  }

  private static String clipped(String name) {
    return CellText.fold(name.substring(0, Math.min(name.length(), LONGEST)));
  }
}
