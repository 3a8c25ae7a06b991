package org.plumbline.study.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;

/** Finds the plans of a study that are the same plan under different names. */
public final class IdenticalPlans {
  private IdenticalPlans() {}

  /** A sentence for each set of plans that give every unit the same district. */
  public static List<String> describe(Study study) {
    List<List<Plan>> sets = new ArrayList<>();
    for (Plan plan : study.plans()) {
      sets.stream()
          .filter(set -> areSame(study, set.get(0), plan))
          .findFirst()
          .ifPresentOrElse(set -> set.add(plan), () -> sets.add(new ArrayList<>(List.of(plan))));
    }
    return sets.stream()
        .filter(set -> set.size() > 1)
        .map(
            set ->
                "These plans are identical: "
                    + StudyText.listed(set.stream().map(Plan::id).toList())
                    + (set.contains(study.baseline()) && set.contains(study.audited())
                        ? ". The audited plan would be compared with itself, so check that you have the right files."
                        : ". One of them is enough."))
        .toList();
  }

  /** Renumbering electoral districts changes nothing. Swapping two schools does. */
  private static boolean areSame(Study study, Plan one, Plan other) {
    return study.kind() == StudyKind.ELECTIONS
        ? divideAlike(districts(one), districts(other))
        : one.assignment().equals(other.assignment());
  }

  private static List<String> districts(Plan plan) {
    return Arrays.stream(plan.assignment().toArray())
        .mapToObj(district -> district == Assignment.UNASSIGNED ? "" : String.valueOf(district))
        .toList();
  }

  /**
   * Whether two lists of districts, with "" for none, are the same but for the districts' names.
   */
  static boolean divideAlike(List<String> one, List<String> other) {
    Map<String, String> forward = new HashMap<>(Map.of("", ""));
    Map<String, String> back = new HashMap<>(Map.of("", ""));
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                unit ->
                    forward
                            .computeIfAbsent(one.get(unit), any -> other.get(unit))
                            .equals(other.get(unit))
                        && back.computeIfAbsent(other.get(unit), any -> one.get(unit))
                            .equals(one.get(unit)));
  }
}
