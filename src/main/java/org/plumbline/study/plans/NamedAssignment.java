package org.plumbline.study.plans;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.study.keys.StudyKey;

/**
 * A plan as its source gives it: each unit's district by name, or the empty string for none.
 *
 * @param unlisted the units that keep their district in the plan that this one is {@code from}
 * @param origins the district that a list of moves says each unit leaves, or the empty string; no
 *     entries for any other source
 */
public record NamedAssignment(
    StudyKey section, List<String> labels, BitSet unlisted, List<String> origins) {

  /** The cell as a district's name; empty if it says that there is none. */
  public static String label(String cell) {
    return NoDistrict.isCensusMark(cell) || NoDistrict.isPlaceholder(cell) ? "" : cell;
  }

  List<String> districts() {
    return labels.stream().filter(label -> !label.isEmpty()).distinct().toList();
  }

  /** The sites to which the study file itself sends units, which its source need not use. */
  List<String> sitesAdded() {
    return Stream.concat(
            section.at("open").texts().stream(),
            section.at("moves").members().stream().flatMap(move -> move.text().stream()))
        .toList();
  }

  /** Every name that any of these plans has for a district, in the order met. */
  static List<String> districtsOf(List<NamedAssignment> plans) {
    return plans.stream().flatMap(given -> given.districts().stream()).distinct().toList();
  }
}
