package org.plumbline.study.keys;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.format.InputException;
import org.plumbline.format.yaml.YamlNode;
import org.plumbline.format.yaml.YamlReader;

/** Applies {@code --set KEY=VALUE} to a study file's outline. An empty value unsets the key. */
public final class Overrides {
  private Overrides() {}

  public static YamlNode apply(YamlNode document, String assignment) {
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
    YamlNode value = isYaml ? YamlReader.parse(text, "--set " + key) : new YamlNode.Scalar(0, text);
    return put(document, key, overridden(value));
  }

  private static YamlNode put(YamlNode parent, String key, YamlNode value) {
    if (key.isEmpty()) {
      return value;
    }
    Map<String, YamlNode> members = new LinkedHashMap<>();
    if (parent instanceof YamlNode.Mapping mapping) {
      members.putAll(mapping.members());
    } else if (parent instanceof YamlNode.Sequence list) {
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
        put(members.getOrDefault(name, new YamlNode.Scalar(StudyKey.OVERRIDDEN, "")), rest, value));
    if (members.get(name) instanceof YamlNode.Scalar scalar
        && scalar.text().isEmpty()
        && parent instanceof YamlNode.Mapping mapping
        && mapping.members().containsKey(name)) {
      members.remove(name);
    }
    return parent instanceof YamlNode.Sequence
        ? new YamlNode.Sequence(parent.line(), List.copyOf(members.values()))
        : new YamlNode.Mapping(parent.line(), members);
  }

  private static YamlNode overridden(YamlNode value) {
    if (value instanceof YamlNode.Sequence list) {
      return new YamlNode.Sequence(
          StudyKey.OVERRIDDEN, list.items().stream().map(Overrides::overridden).toList());
    }
    if (value instanceof YamlNode.Mapping mapping) {
      Map<String, YamlNode> members = new LinkedHashMap<>();
      mapping.members().forEach((name, member) -> members.put(name, overridden(member)));
      return new YamlNode.Mapping(StudyKey.OVERRIDDEN, members);
    }
    return new YamlNode.Scalar(StudyKey.OVERRIDDEN, ((YamlNode.Scalar) value).text());
  }
}
