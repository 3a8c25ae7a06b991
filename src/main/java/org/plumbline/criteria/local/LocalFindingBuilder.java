package org.plumbline.criteria.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.local.LocalFinding.DeviatingGroup;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.criteria.local.definition.Winners;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;

/** Puts each side's search result into the published form. */
record LocalFindingBuilder(Study study, Sides sides, DeviationRules rules) {
  private static final int DEVIATING_GROUPS_PER_SIDE = 10;

  LocalFinding of(Assignment plan, List<DeviationResult> results) {
    Winners winners = new Winners(sides, plan);
    Map<String, Double> strengths = bySide(side -> results.get(side).pool().strength());
    List<DeviatingGroup> groups = deviatingGroups(results);
    List<String> cleared =
        eachSide().filter(side -> results.get(side).cleared()).mapToObj(sides::name).toList();
    Verdict withoutDeviation = cleared.size() == sides.count() ? Verdict.HOLDS : Verdict.UNDECIDED;
    return new LocalFinding(
        groups.isEmpty() ? withoutDeviation : Verdict.VIOLATED,
        Collections.max(strengths.values()),
        strengths,
        bySide(side -> results.get(side).bound()),
        cleared,
        rules.epsilon(),
        rules.beta(),
        rules.idealSize(),
        whereShapesAreKnown(rules.minCompactness()),
        results.stream().allMatch(DeviationResult::exact),
        unhappyShare(winners),
        byDistrict(winners),
        groups,
        layer(winners, results));
  }

  private List<DeviatingGroup> deviatingGroups(List<DeviationResult> results) {
    List<DeviatingGroup> groups = new ArrayList<>();
    for (int side = 0; side < sides.count(); side++) {
      for (CandidateDistrict candidate :
          results.get(side).pool().deviating(DEVIATING_GROUPS_PER_SIDE)) {
        groups.add(
            new DeviatingGroup(
                sides.name(side),
                Arrays.stream(candidate.cells()).mapToObj(study.units()::id).toList(),
                candidate.people(),
                candidate.unhappy(),
                candidate.strength(),
                whereShapesAreKnown(candidate.compactness())));
      }
    }
    groups.sort(Comparator.comparingDouble(DeviatingGroup::strength).reversed());
    return List.copyOf(groups);
  }

  private double unhappyShare(Winners winners) {
    double people = winners.plan().placed().mapToDouble(study.units()::people).sum();
    return share(eachUnit().mapToDouble(winners::unhappyIn).sum(), people);
  }

  private Map<String, String> byDistrict(Winners winners) {
    Map<String, String> names = new LinkedHashMap<>();
    for (int district : winners.plan().districts()) {
      names.put(study.sites().get(district).id(), sides.name(winners.winner(district)));
    }
    return names;
  }

  private LocalFinding.Layer layer(Winners winners, List<DeviationResult> results) {
    return new LocalFinding.Layer(
        byUnit(unit -> share(winners.unhappyIn(unit), study.units().people(unit))),
        bySide(side -> byUnit(results.get(side).pool()::strongest)));
  }

  private OptionalDouble whereShapesAreKnown(double compactness) {
    return study.geography().footprints().isPresent()
        ? OptionalDouble.of(compactness)
        : OptionalDouble.empty();
  }

  private <T> Map<String, T> bySide(IntFunction<T> figure) {
    Map<String, T> figures = new LinkedHashMap<>();
    eachSide().forEach(side -> figures.put(sides.name(side), figure.apply(side)));
    return figures;
  }

  private List<Double> byUnit(IntToDoubleFunction figure) {
    return eachUnit().mapToDouble(figure).boxed().toList();
  }

  private IntStream eachSide() {
    return IntStream.range(0, sides.count());
  }

  private IntStream eachUnit() {
    return IntStream.range(0, sides.units());
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
