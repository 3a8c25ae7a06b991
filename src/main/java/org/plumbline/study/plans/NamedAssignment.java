package org.plumbline.study.plans;

import java.util.List;
import org.plumbline.study.keys.StudyKey;

/** A plan as its source gives it: each unit's district by name, or the empty string for none. */
public record NamedAssignment(StudyKey section, List<String> labels) {

  /** The cell as a district's name; empty if it says that there is none. */
  public static String label(String cell) {
    return NoDistrict.isCensusMark(cell) || NoDistrict.isPlaceholder(cell) ? "" : cell;
  }

  List<String> districts() {
    return labels.stream().filter(label -> !label.isEmpty()).distinct().toList();
  }

  /** Every name that any of these plans has for a district, in the order met. */
  static List<String> districtsOf(List<NamedAssignment> plans) {
    return plans.stream().flatMap(given -> given.districts().stream()).distinct().toList();
  }
}
