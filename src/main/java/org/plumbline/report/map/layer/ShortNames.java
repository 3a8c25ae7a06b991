package org.plumbline.report.map.layer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.report.html.Labels;

/** The districts' names shortened for map labels. */
final class ShortNames {
  private static final int LONGEST = 26;
  private static final double COMMON = 0.6;

  private ShortNames() {}

  /**
   * Drops the last words that most names share, such as "Elementary School", unless two would then
   * be alike.
   */
  static List<String> of(List<String> names) {
    List<String> shorter = withoutCommonEnding(names);
    return Set.copyOf(shorter).size() == Set.copyOf(names).size() && !shorter.equals(names)
        ? of(shorter)
        : names.stream().map(name -> Labels.shorten(name, LONGEST)).toList();
  }

  private static List<String> withoutCommonEnding(List<String> names) {
    Map<String, Long> uses =
        names.stream().collect(Collectors.groupingBy(ShortNames::ending, Collectors.counting()));
    double common = Math.max(2, COMMON * names.size());
    return names.stream()
        .map(
            name ->
                uses.getOrDefault(ending(name), 0L) >= common
                    ? name.substring(0, name.length() - ending(name).length())
                    : name)
        .toList();
  }

  /** The last word and the space before it; empty for a name of one word. */
  private static String ending(String name) {
    int space = name.lastIndexOf(' ');
    return space > 0 ? name.substring(space) : "";
  }
}
