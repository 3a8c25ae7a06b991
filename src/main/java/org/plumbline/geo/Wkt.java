package org.plumbline.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One element of a coordinate system's well-known text: {@code KEYWORD[values, children]}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*+)\"|(\\w++)\\s*+[\\[(]|([\\])])|([^\\s,\\[\\]()\"]++)");
  private static final int MOST_NESTING = 32;

  static Wkt parse(String text) {
    Deque<Wkt> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    while (token.find() && open.size() < MOST_NESTING) {
      if (token.group(2) != null) {
        open.push(
            new Wkt(token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (token.group(3) == null) {
        open.element().values().add(token.group(1) != null ? token.group(1) : token.group(4));
      } else if (open.size() == 1) {
        return open.pop();
      } else {
        Wkt closed = open.pop();
        open.element().children().add(closed);
      }
    }
    throw new IllegalArgumentException("it is neither an EPSG code nor well-known text");
  }

  /** The element's name in lower case, with nothing but its letters and digits. */
  String name() {
    return values.isEmpty()
        ? ""
        : values.get(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  double number(int index) {
    if (index >= values.size()) {
      throw new IllegalArgumentException("its " + keyword + " lacks a number");
    }
    return Double.parseDouble(values.get(index));
  }

  /** The EPSG or Esri code that the element gives for itself. */
  Optional<String> code() {
    return children.stream()
        .filter(child -> child.keyword.equals("AUTHORITY") || child.keyword.equals("ID"))
        .filter(child -> child.name().matches("epsg|esri") && child.values.size() > 1)
        .map(child -> child.values.get(1))
        .filter(code -> code.matches("\\d{4,6}"))
        .findFirst();
  }

  /** Whether the text gives its datum's shift to WGS 84. */
  boolean hasShift() {
    return find("TOWGS84").or(() -> find("ABRIDGEDTRANSFORMATION")).isPresent();
  }

  Optional<Wkt> child(String wanted) {
    return children.stream().filter(child -> child.keyword.equals(wanted)).findFirst();
  }

  /** This element or the first below it, at any depth, that has the keyword. */
  Optional<Wkt> find(String wanted) {
    return keyword.equals(wanted)
        ? Optional.of(this)
        : children.stream().flatMap(child -> child.find(wanted).stream()).findFirst();
  }
}
