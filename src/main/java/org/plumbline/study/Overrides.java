package org.plumbline.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.format.InputException;
import org.plumbline.format.Outline;
import org.plumbline.format.YamlReader;

/** Applies {@code --set KEY=VALUE} to a study file's outline. An empty value unsets the key. */
final class Overrides {
  private Overrides() {}

  static Outline apply(Outline document, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      throw new InputException(
          "--set " + assignment + ": write KEY=VALUE, such as --set units.file=other.csv.");
    }
    String key = assignment.substring(0, equals).strip();
    String text = assignment.substring(equals + 1).strip();
    if (key.chars().filter(letter -> letter == '.').count() > 16) {
      throw new InputException("--set " + key + ": no key has so many parts.");
    }
    boolean isYaml = text.matches("(?s)\\[.*]|\\{.*}|\".*\"|'.*'|null");
    Outline value = isYaml ? YamlReader.parse(text, "--set " + key) : new Outline.Scalar(0, text);
    return put(document, key, overridden(value));
  }

  private static Outline put(Outline parent, String key, Outline value) {
    if (key.isEmpty()) {
      return value;
    }
    Map<String, Outline> members = new LinkedHashMap<>();
    if (parent instanceof Outline.Mapping mapping) {
      members.putAll(mapping.members());
    } else if (parent instanceof Outline.Sequence list) {
      list.items().forEach(item -> members.put(String.valueOf(members.size()), item));
    }
    // A plan's id may have dots of its own, so a name already there is tried first.
    String name =
        members.keySet().stream()
            .filter(known -> (key + ".").regionMatches(true, 0, known + ".", 0, known.length() + 1))
            .max(Comparator.comparingInt(String::length))
            .orElse(key.split("\\.", -1)[0]);
    String rest = key.substring(Math.min(key.length(), name.length() + 1));
    members.put(
        name,
        put(members.getOrDefault(name, new Outline.Scalar(Entry.OVERRIDDEN, "")), rest, value));
    if (members.get(name) instanceof Outline.Scalar scalar
        && scalar.text().isEmpty()
        && parent instanceof Outline.Mapping mapping
        && mapping.members().containsKey(name)) {
      members.remove(name);
    }
    return parent instanceof Outline.Sequence
        ? new Outline.Sequence(parent.line(), List.copyOf(members.values()))
        : new Outline.Mapping(parent.line(), members);
  }

  private static Outline overridden(Outline value) {
    if (value instanceof Outline.Sequence list) {
      return new Outline.Sequence(
          Entry.OVERRIDDEN, list.items().stream().map(Overrides::overridden).toList());
    }
    if (value instanceof Outline.Mapping mapping) {
      Map<String, Outline> members = new LinkedHashMap<>();
      mapping.members().forEach((name, member) -> members.put(name, overridden(member)));
      return new Outline.Mapping(Entry.OVERRIDDEN, members);
    }
    return new Outline.Scalar(Entry.OVERRIDDEN, ((Outline.Scalar) value).text());
  }
}
