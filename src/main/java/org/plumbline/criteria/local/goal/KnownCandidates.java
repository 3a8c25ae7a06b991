package org.plumbline.criteria.local.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;

/**
 * The candidate districts known for one side, which a new plan must weaken. Their sizes and shapes
 * do not depend on the plan: only their unhappy people change.
 */
final class KnownCandidates {
  private final Sides sides;
  private final int side;
  private final DeviationRules rules;
  private final List<CandidateDistrict> candidates;

  /** By unit, the places in the list of the candidates that include it. */
  private final int[][] including;

  KnownCandidates(Sides sides, int side, DeviationRules rules, List<CandidateDistrict> candidates) {
    this.sides = sides;
    this.side = side;
    this.rules = rules;
    this.candidates = List.copyOf(candidates);
    int[] counts = new int[sides.units()];
    candidates.forEach(
        candidate -> Arrays.stream(candidate.cells()).forEach(unit -> counts[unit]++));
    including = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int index = 0; index < candidates.size(); index++) {
      for (int unit : candidates.get(index).cells()) {
        including[unit][--counts[unit]] = index;
      }
    }
  }

  /** These candidates, and those of the found ones that are new. */
  KnownCandidates with(List<CandidateDistrict> found) {
    List<CandidateDistrict> all = new ArrayList<>(candidates);
    for (CandidateDistrict candidate : found) {
      if (all.stream().noneMatch(known -> Arrays.equals(known.cells(), candidate.cells()))) {
        all.add(candidate);
      }
    }
    return new KnownCandidates(sides, side, rules, all);
  }

  int count() {
    return candidates.size();
  }

  /** The array is shared: do not change it. */
  int[] including(int unit) {
    return including[unit];
  }

  /** The side's people in the unit, who are unhappy if the side loses its district. */
  double people(int unit) {
    return sides.people(side, unit);
  }

  /** What each unhappy person adds to a candidate's strength. */
  double strengthPerPerson(int index) {
    return rules.strength(1, candidates.get(index).people());
  }

  List<int[]> units() {
    return candidates.stream().map(CandidateDistrict::cells).toList();
  }
}
