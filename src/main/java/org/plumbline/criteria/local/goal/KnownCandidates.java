package org.plumbline.criteria.local.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;

/**
 * The groups known for one side, which a new plan must weaken. A group's size and shape do not
 * depend on the plan, so it stays a group under every plan, and only its unhappy people change.
 */
final class KnownCandidates {
  private final Sides sides;
  private final int side;
  private final DeviationRules rules;
  private final List<CandidateDistrict> groups;

  /** By unit, the places in the list of the groups that include it. */
  private final int[][] including;

  KnownCandidates(Sides sides, int side, DeviationRules rules, List<CandidateDistrict> groups) {
    this.sides = sides;
    this.side = side;
    this.rules = rules;
    this.groups = List.copyOf(groups);
    int[] counts = new int[sides.units()];
    groups.forEach(candidate -> Arrays.stream(candidate.cells()).forEach(unit -> counts[unit]++));
    including = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int threat = 0; threat < groups.size(); threat++) {
      for (int unit : groups.get(threat).cells()) {
        including[unit][--counts[unit]] = threat;
      }
    }
  }

  /** These threats, and those of the groups that are new. */
  KnownCandidates with(List<CandidateDistrict> found) {
    List<CandidateDistrict> all = new ArrayList<>(groups);
    for (CandidateDistrict candidate : found) {
      if (all.stream().noneMatch(known -> Arrays.equals(known.cells(), candidate.cells()))) {
        all.add(candidate);
      }
    }
    return new KnownCandidates(sides, side, rules, all);
  }

  int count() {
    return groups.size();
  }

  /** The array is shared: do not change it. */
  int[] including(int unit) {
    return including[unit];
  }

  /** The side's people in the unit, who are unhappy if the side loses its district. */
  double people(int unit) {
    return sides.people(side, unit);
  }

  /** What each unhappy person adds to a threat's strength. */
  double strengthPerPerson(int threat) {
    return rules.strength(1, groups.get(threat).people());
  }

  List<int[]> units() {
    return groups.stream().map(CandidateDistrict::cells).toList();
  }
}
