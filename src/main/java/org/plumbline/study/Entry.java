package org.plumbline.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.format.InputException;
import org.plumbline.format.Numerals;
import org.plumbline.format.Outline;
import org.plumbline.format.Text;

/**
 * One key of the study file, which may be absent. A value of the wrong form is reported as a
 * problem and then read as absent.
 */
final class Entry {
  /** The line given to values that came from the command line. */
  static final int OVERRIDDEN = 0;

  private static final Outline ABSENT = new Outline.Scalar(-1, "");

  private final String file;
  private final Diagnostics diagnostics;
  private final String key;
  private final String name;
  private final Outline value;

  Entry(String file, Diagnostics diagnostics, Outline document) {
    this(file, diagnostics, "", "", document);
  }

  private Entry(String file, Diagnostics diagnostics, String key, String name, Outline value) {
    this.file = file;
    this.diagnostics = diagnostics;
    this.key = key;
    this.name = name;
    this.value = value;
  }

  /** The whole dotted key. */
  String key() {
    return key;
  }

  /** The last part of the key. */
  String name() {
    return name;
  }

  boolean isGiven() {
    return !(value instanceof Outline.Scalar scalar && scalar.text().isEmpty());
  }

  boolean isOverridden() {
    return value.line() == OVERRIDDEN;
  }

  /** Where a message should send the user. */
  String place() {
    if (isOverridden()) {
      return "--set " + key;
    }
    return file
        + (value.line() > 0 ? ", line " + value.line() : "")
        + (key.isEmpty() ? "" : ", " + key);
  }

  InputException fault(String format, Object... arguments) {
    return new InputException(place() + ": " + String.format(Locale.ROOT, format, arguments));
  }

  void reject(String format, Object... arguments) {
    diagnostics.problem("%s: %s", place(), String.format(Locale.ROOT, format, arguments));
  }

  /** This key as it would be were it not set. */
  Entry unset() {
    return new Entry(file, diagnostics, key, name, ABSENT);
  }

  Entry at(String member) {
    Map<String, Outline> members =
        value instanceof Outline.Mapping mapping ? mapping.members() : Map.of();
    return child(
        member,
        members.entrySet().stream()
            .filter(each -> Text.fold(each.getKey()).equals(member))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(ABSENT));
  }

  List<Entry> members() {
    if (value instanceof Outline.Mapping mapping) {
      return mapping.members().entrySet().stream()
          .map(each -> child(each.getKey(), each.getValue()))
          .toList();
    }
    if (isGiven()) {
      reject(
          "needs keys under it, written as {key: value} or on indented lines. A colon needs a space after it.");
    }
    return List.of();
  }

  /** A lone value stands for a list of one. */
  List<Entry> items() {
    List<Outline> items =
        value instanceof Outline.Sequence list
            ? list.items()
            : isGiven() ? List.of(value) : List.of();
    return IntStream.range(0, items.size())
        .mapToObj(index -> child(String.valueOf(index), items.get(index)))
        .toList();
  }

  private Entry child(String member, Outline outline) {
    return new Entry(
        file, diagnostics, key.isEmpty() ? member : key + "." + member, member, outline);
  }

  Optional<String> text() {
    if (value instanceof Outline.Scalar scalar) {
      return Optional.of(scalar.text()).filter(text -> !text.isEmpty());
    }
    reject("takes a single value. Put quotes around it if it holds brackets or a colon.");
    return Optional.empty();
  }

  List<String> texts() {
    return items().stream().flatMap(item -> item.text().stream()).toList();
  }

  /** The text, or a failure that says to give {@code what}. */
  String required(String what) {
    return text().orElseThrow(() -> fault("missing. Give %s.", what));
  }

  /** One of the options, of which the first is the default. */
  String choice(String... options) {
    String chosen = text().map(Text::fold).orElse(options[0]);
    if (List.of(options).contains(chosen)) {
      return chosen;
    }
    reject(
        "\"%s\" is not one of %s.%s",
        chosen, String.join(", ", options), Names.suggestion(chosen, List.of(options)));
    return options[0];
  }

  boolean flag(boolean otherwise) {
    String word = text().map(Text::fold).orElse(String.valueOf(otherwise));
    if (!word.matches("true|yes|on|false|no|off")) {
      reject("\"%s\" is neither true nor false.", word);
    }
    return word.matches("true|yes|on");
  }

  /** A number in the range. "10%" is a tenth; a comma is a decimal mark unless it groups digits. */
  OptionalDouble number(Range range) {
    if (text().isEmpty()) {
      return OptionalDouble.empty();
    }
    String text = text().get();
    double byPoint = Numerals.POINT.parse(text.replace('_', ' '));
    double number =
        (Double.isNaN(byPoint) ? Numerals.COMMA.parse(text) : byPoint)
            / (text.endsWith("%") ? 100 : 1);
    if (range.holds().test(number)) {
      return OptionalDouble.of(number);
    }
    reject("\"%s\" is not %s.", text, range.description());
    return OptionalDouble.empty();
  }
}
