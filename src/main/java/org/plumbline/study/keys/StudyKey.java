package org.plumbline.study.keys;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.format.InputException;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.NumberParser;
import org.plumbline.format.yaml.YamlNode;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;

/**
 * One key of the study file, which may be absent. A value of the wrong form is reported as a
 * problem and then read as absent.
 */
public final class StudyKey {
  /** The line given to values that came from the command line. */
  static final int OVERRIDDEN = 0;

  private static final YamlNode ABSENT = new YamlNode.Scalar(-1, "");

  private final String file;
  private final Diagnostics diagnostics;
  private final String key;
  private final String name;
  private final YamlNode value;

  public StudyKey(String file, Diagnostics diagnostics, YamlNode document) {
    this(file, diagnostics, "", "", document);
  }

  private StudyKey(String file, Diagnostics diagnostics, String key, String name, YamlNode value) {
    this.file = file;
    this.diagnostics = diagnostics;
    this.key = key;
    this.name = name;
    this.value = value;
  }

  /** The whole dotted key. */
  public String key() {
    return key;
  }

  /** The last part of the key. */
  public String name() {
    return name;
  }

  public boolean isGiven() {
    return !(value instanceof YamlNode.Scalar scalar && scalar.text().isEmpty());
  }

  /** Whether it has keys under it, for a key that may also be a value or a list. */
  public boolean isMapping() {
    return value instanceof YamlNode.Mapping;
  }

  public boolean isOverridden() {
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

  public InputException fault(String format, Object... arguments) {
    return new InputException(place() + ": " + String.format(Locale.ROOT, format, arguments));
  }

  public void reject(String format, Object... arguments) {
    diagnostics.problem("%s: %s", place(), String.format(Locale.ROOT, format, arguments));
  }

  /** This key as it would be were it not set. */
  public StudyKey unset() {
    return new StudyKey(file, diagnostics, key, name, ABSENT);
  }

  public StudyKey at(String member) {
    Map<String, YamlNode> members =
        value instanceof YamlNode.Mapping mapping ? mapping.members() : Map.of();
    return child(
        member,
        members.entrySet().stream()
            .filter(each -> CellText.fold(each.getKey()).equals(member))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(ABSENT));
  }

  public List<StudyKey> members() {
    if (value instanceof YamlNode.Mapping mapping) {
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
  public List<StudyKey> items() {
    List<YamlNode> items =
        value instanceof YamlNode.Sequence list
            ? list.items()
            : isGiven() ? List.of(value) : List.of();
    return IntStream.range(0, items.size())
        .mapToObj(index -> child(String.valueOf(index), items.get(index)))
        .toList();
  }

  private StudyKey child(String member, YamlNode node) {
    return new StudyKey(
        file, diagnostics, key.isEmpty() ? member : key + "." + member, member, node);
  }

  public Optional<String> text() {
    if (value instanceof YamlNode.Scalar scalar) {
      return Optional.of(scalar.text()).filter(text -> !text.isEmpty());
    }
    reject("takes a single value. Put quotes around it if it holds brackets or a colon.");
    return Optional.empty();
  }

  public List<String> texts() {
    return items().stream().flatMap(item -> item.text().stream()).toList();
  }

  /** The text, or a failure that says to give {@code what}. */
  public String required(String what) {
    return text().orElseThrow(() -> fault("missing. Give %s.", what));
  }

  /** One of the options, of which the first is the default. */
  public String choice(String... options) {
    String chosen = text().map(CellText::fold).orElse(options[0]);
    if (List.of(options).contains(chosen)) {
      return chosen;
    }
    reject(
        "\"%s\" is not one of %s.%s",
        chosen, String.join(", ", options), QuotedNames.suggestion(chosen, List.of(options)));
    return options[0];
  }

  public boolean flag(boolean otherwise) {
    String word = text().map(CellText::fold).orElse(String.valueOf(otherwise));
    if (!word.matches("true|yes|on|false|no|off")) {
      reject("\"%s\" is neither true nor false.", word);
    }
    return word.matches("true|yes|on");
  }

  /** A number in the range. "10%" is a tenth; a comma is a decimal mark unless it groups digits. */
  public OptionalDouble number(NumberRange range) {
    if (text().isEmpty()) {
      return OptionalDouble.empty();
    }
    String text = text().get();
    double byPoint = NumberParser.POINT.parse(text.replace('_', ' '));
    double number =
        (Double.isNaN(byPoint) ? NumberParser.COMMA.parse(text) : byPoint)
            / (text.endsWith("%") ? 100 : 1);
    if (range.holds().test(number)) {
      return OptionalDouble.of(number);
    }
    reject("\"%s\" is not %s.", text, range.description());
    return OptionalDouble.empty();
  }
}
