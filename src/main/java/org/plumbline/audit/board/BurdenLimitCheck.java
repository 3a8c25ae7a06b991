package org.plumbline.audit.board;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.audit.adoptable.PlanShapes;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Trips;

/** Checks {@code better-burden} against its limits from scratch, with no code from the search. */
final class BurdenLimitCheck {
  private final PlanContext context;
  private final Study study;
  private final Assignment baseline;
  private final Assignment audited;

  BurdenLimitCheck(PlanContext context) {
    this.context = context;
    study = context.study();
    baseline = study.baseline().assignment();
    audited = context.assignment();
  }

  /** The names of the limits that the plan breaks. */
  List<String> breaches(Assignment plan) {
    Set<Integer> allowed = closed(audited);
    allowed.addAll(study.settings().alternatives().closable());
    Set<Integer> unknown = used(plan);
    unknown.removeAll(used(baseline));
    unknown.removeAll(used(audited));
    Map<String, Boolean> kept = new LinkedHashMap<>();
    kept.put("placed units", Arrays.equals(plan.placed().toArray(), audited.placed().toArray()));
    kept.put("sites", unknown.isEmpty() && allowed.containsAll(closed(plan)));
    kept.put("closures", closed(plan).size() == closed(audited).size());
    kept.put("seats closed", atMost(seatsClosed(audited), seatsClosed(plan)));
    kept.put("people moved", atMost(moved(plan), moved(audited)));
    kept.put(
        "overflow",
        atMost(
            overflow(plan), overflow(audited) + Tolerance.FIGURE * context.tally().totalPeople()));
    kept.put("mean travel", atMost(meanTrip(plan), 1.05 * meanTrip(audited)));
    kept.put("pieces", keepsPieces(plan));
    kept.put("shape", new PlanShapes(study, plan).keepsShapesOf(new PlanShapes(study, audited)));
    return kept.keySet().stream().filter(limit -> Boolean.FALSE.equals(kept.get(limit))).toList();
  }

  private static Set<Integer> used(Assignment plan) {
    return Arrays.stream(plan.districts()).boxed().collect(Collectors.toCollection(TreeSet::new));
  }

  /** The baseline's sites that have no unit in the plan. */
  Set<Integer> closed(Assignment plan) {
    Set<Integer> closed = used(baseline);
    closed.removeAll(used(plan));
    return closed;
  }

  private double seatsClosed(Assignment plan) {
    return closed(plan).stream()
        .mapToDouble(site -> study.sites().get(site).capacity().orElse(0))
        .sum();
  }

  private double moved(Assignment plan) {
    return plan.placed()
        .filter(unit -> baseline.places(unit) && baseline.district(unit) != plan.district(unit))
        .mapToDouble(study.units()::people)
        .sum();
  }

  private double overflow(Assignment plan) {
    Tally tally = new Tally(study, plan);
    return used(plan).stream()
        .mapToDouble(
            site ->
                Math.max(
                    0,
                    tally.people(site) - context.capacity(site).orElse(Double.POSITIVE_INFINITY)))
        .sum();
  }

  private double meanTrip(Assignment plan) {
    return study
        .travel()
        .map(travel -> Trips.ofEveryone(study.units(), travel, plan).mean())
        .orElse(0.0);
  }

  private boolean keepsPieces(Assignment plan) {
    Neighbours neighbours = study.geography().neighbours().orElseThrow();
    int sites = study.sites().size();
    int[] first = neighbours.countPieces(baseline, sites);
    int[] proposed = neighbours.countPieces(audited, sites);
    int[] own = neighbours.countPieces(plan, sites);
    return IntStream.range(0, sites)
        .allMatch(site -> own[site] <= Math.max(1, Math.max(first[site], proposed[site])));
  }

  private static boolean atMost(double value, double limit) {
    return value <= limit * (1 + Tolerance.FIGURE);
  }
}
