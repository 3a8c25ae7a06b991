package org.plumbline.format;

import java.util.List;
import java.util.Map;

/** A YAML document as text, lists and maps. No value is given a type, so "007" keeps its zeros. */
public sealed interface Outline {
  /** Where it starts, counting from 1. */
  int line();

  /** A single value; empty where the document has none. */
  record Scalar(int line, String text) implements Outline {}

  /** A list. */
  record Sequence(int line, List<Outline> items) implements Outline {}

  /** A map, in the document's order. */
  record Mapping(int line, Map<String, Outline> members) implements Outline {}
}
