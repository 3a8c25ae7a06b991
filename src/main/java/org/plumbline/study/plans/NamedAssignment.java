package org.plumbline.study.plans;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.plumbline.study.keys.StudyKey;

/** A plan as its source gives it: each unit's district by name, or the empty string for none. */
public record NamedAssignment(StudyKey section, List<String> labels) {
  private static final Pattern NO_DISTRICT =
      Pattern.compile("ZZ+|zz+|NA|NaN|nan|(?i:#?n/a|null|<null>)");

  static NamedAssignment of(StudyKey section, List<String> cells) {
    Map<String, String> labels = new HashMap<>();
    return new NamedAssignment(
        section,
        cells.stream().map(cell -> labels.computeIfAbsent(cell, NamedAssignment::label)).toList());
  }

  /**
   * The Census Bureau writes ZZ or ZZZ for ground in no district, and programs write "NA" or
   * "null".
   */
  public static String label(String cell) {
    return NO_DISTRICT.matcher(cell).matches() ? "" : cell;
  }

  List<String> districts() {
    return labels.stream().filter(label -> !label.isEmpty()).distinct().toList();
  }

  /** Every name that any of these plans has for a district, in the order met. */
  static List<String> districtsOf(List<NamedAssignment> drafts) {
    return drafts.stream().flatMap(draft -> draft.districts().stream()).distinct().toList();
  }
}
