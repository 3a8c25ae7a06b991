package org.plumbline.format.yaml;

import java.util.List;
import java.util.Map;

/** A YAML document as text, lists and maps. No value is given a type, so "007" keeps its zeros. */
public sealed interface YamlNode {
  /** Where it starts, counting from 1. */
  int line();

  /** A single value; empty where the document has none. */
  record Scalar(int line, String text) implements YamlNode {}

  /** A list. */
  record Sequence(int line, List<YamlNode> items) implements YamlNode {}

  /** A map, in the document's order. */
  record Mapping(int line, Map<String, YamlNode> members) implements YamlNode {}
}
