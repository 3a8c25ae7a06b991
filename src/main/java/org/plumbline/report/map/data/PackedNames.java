package org.plumbline.report.map.data;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A column of names or ids. Most end in a number, after a stem that many share, so the stems are
 * stored once and the numbers are {@link PackedIntegers}. {@code packed.js} reads them.
 */
final class PackedNames {
  /** Twice the difference of two such numbers is still exact in a browser. */
  private static final int MOST_DIGITS = 15;

  private PackedNames() {}

  static ObjectNode of(List<String> names) {
    Map<String, Integer> stems = new LinkedHashMap<>();
    long[] stem = new long[names.size()];
    long[] digits = new long[names.size()];
    long[] number = new long[names.size()];
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      int end = endOfStem(name);
      stem[i] = stems.computeIfAbsent(name.substring(0, end), added -> stems.size());
      String tail = name.substring(end);
      digits[i] = tail.length();
      number[i] = tail.isEmpty() ? 0 : Long.parseLong(tail);
    }
    ObjectNode node = JsonNodeFactory.instance.objectNode();
    stems.keySet().forEach(node.putArray("stems")::add);
    return node.put("stem", PackedIntegers.of(stem))
        .put("digits", PackedIntegers.of(digits))
        .put("number", PackedIntegers.of(number));
  }

  private static int endOfStem(String name) {
    int end = name.length();
    while (end > Math.max(0, name.length() - MOST_DIGITS)
        && name.charAt(end - 1) >= '0'
        && name.charAt(end - 1) <= '9') {
      end--;
    }
    return end;
  }
}
