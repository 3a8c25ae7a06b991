package org.plumbline.audit.adoptable;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.criteria.common.Displacement;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Travel;
import org.plumbline.model.Trips;

/**
 * Checks a plan against every limit from scratch. It shares no code with the search, not even the
 * reading of the settings, so that a fault there cannot hide itself.
 */
final class LimitCheck {
  private final PlanContext context;
  private final Study study;
  private final Settings.Alternatives settings;
  private final LimitCounts before;

  LimitCheck(PlanContext audited) {
    context = audited;
    study = audited.study();
    settings = study.settings().alternatives();
    before = new LimitCounts(study, audited.assignment());
  }

  /** The names of the limits that the plan breaks, when this share may move. */
  List<String> breaches(Assignment plan, double maxMoved) {
    Assignment home = context.assignment();
    if (IntStream.range(0, home.units()).anyMatch(unit -> plan.places(unit) != home.places(unit))) {
      return List.of("placed units");
    }
    LimitCounts after = new LimitCounts(study, plan);
    Displacement moved = Displacement.of(context, plan);
    Map<String, Boolean> kept = new LinkedHashMap<>();
    kept.put("people moved", atMost(moved.peopleShare(), maxMoved));
    kept.put("units moved", atMost(moved.unitShare(), maxMoved));
    kept.put(
        "keep",
        settings.keep().stream().allMatch(unit -> plan.district(unit) == home.district(unit)));
    kept.put("pieces", everyDistrict(each -> after.pieces(each) <= before.pieces(each)));
    kept.put(
        "min-units",
        everyDistrict(
            each -> after.units(each) >= Math.min(settings.minUnits(), before.units(each))));
    settings
        .maxUnits()
        .ifPresent(
            most ->
                kept.put(
                    "max-units",
                    everyDistrict(
                        each -> after.units(each) <= Math.max(most, before.units(each)))));
    settings
        .sizeChange()
        .ifPresent(
            change ->
                kept.put(
                    "size-change",
                    everyDistrict(
                        each ->
                            isNear(
                                after.people(each),
                                before.people(each),
                                change * before.people(each)))));
    if (study.kind() == StudyKind.SCHOOLS) {
      kept.put(
          "seats",
          everyDistrict(
              each ->
                  study.sites().get(each).capacity().isEmpty()
                      || atMost(after.people(each), context.seats(each))));
      study
          .travel()
          .ifPresent(
              travel -> {
                kept.put("reach", staysWithinReach(plan, travel));
                kept.put("nearest unit", keepsNearestUnits(plan, travel));
              });
    }
    if (study.kind() == StudyKind.ELECTIONS) {
      kept.put("equal size", keepsEqualSize(after));
    }
    if (study.kind() != StudyKind.FUNDING) {
      kept.put("cut edges", 4 * after.cutEdges() <= 5 * before.cutEdges());
    }
    kept.putAll(new CommunityLimitCheck(context, plan).run());
    return kept.keySet().stream().filter(limit -> Boolean.FALSE.equals(kept.get(limit))).toList();
  }

  /** Whether mean travel grows by at most this share; true when the study has no travel. */
  boolean keepsTravel(Assignment plan, double growth) {
    return study
        .travel()
        .map(
            travel ->
                atMost(
                    Trips.ofEveryone(study.units(), travel, plan).mean(),
                    Trips.ofEveryone(study.units(), travel, context.assignment()).mean()
                        * (1 + growth)))
        .orElse(true);
  }

  private boolean staysWithinReach(Assignment plan, Travel travel) {
    double reach = context.reach().orElseThrow();
    return IntStream.range(0, plan.units())
        .filter(unit -> plan.district(unit) != context.assignment().district(unit))
        .allMatch(unit -> atMost(travel.cost(unit, plan.district(unit)), reach));
  }

  private boolean keepsNearestUnits(Assignment plan, Travel travel) {
    Assignment home = context.assignment();
    double[] trips =
        IntStream.range(0, home.units())
            .mapToDouble(
                unit ->
                    home.places(unit)
                        ? travel.cost(unit, home.district(unit))
                        : Double.POSITIVE_INFINITY)
            .toArray();
    return IntStream.range(0, trips.length)
        .filter(unit -> Double.isFinite(trips[unit]))
        .boxed()
        .collect(
            Collectors.toMap(
                home::district,
                unit -> unit,
                (first, later) -> trips[later] < trips[first] ? later : first))
        .values()
        .stream()
        .allMatch(unit -> plan.district(unit) == home.district(unit));
  }

  private boolean keepsEqualSize(LimitCounts after) {
    int[] districts = context.assignment().districts();
    double ideal = context.tally().totalPeople() / districts.length;
    double allowed =
        Arrays.stream(districts)
            .mapToDouble(each -> Math.abs(before.people(each) - ideal))
            .reduce(ideal / 100, Math::max);
    return Arrays.stream(districts).allMatch(each -> isNear(after.people(each), ideal, allowed));
  }

  private boolean everyDistrict(IntPredicate holds) {
    return IntStream.range(0, study.sites().size()).allMatch(holds);
  }

  private static boolean isNear(double value, double centre, double distance) {
    return atMost(value, centre + distance) && atMost(centre, value + distance);
  }

  private static boolean atMost(double value, double limit) {
    return value <= limit * (1 + Tolerance.FIGURE);
  }
}
