package org.plumbline.verify.plans;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.Indices;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.TripLengths;
import org.plumbline.verify.recount.UnitSetShapes;

/** That an adoptable plan keeps every limit. */
final class LimitChecks {
  private static final double CUT_EDGE_GROWTH = 1.25;
  private static final double TRAVEL_GROWTH = 1.05;
  private static final double LEAST_SIZE_DEVIATION = 0.01;

  private final PublishedFigures published;
  private final Recount before;
  private final Recount after;
  private final Assignment old;
  private final Assignment fresh;
  private final Study study;
  private final Settings.Alternatives limits;

  LimitChecks(PublishedFigures plan, Recount before, Recount after) {
    this.published = plan.under("limits of computed plans");
    this.before = before;
    this.after = after;
    this.old = before.terms.assignment();
    this.fresh = after.whole().orElseThrow(() -> new Unreadable("it does not keep units whole"));
    this.study = before.study;
    this.limits = study.settings().alternatives();
  }

  void adoptable() {
    published.require(
        PublishedFigures.atMost(
            moved().mapToDouble(before.units::people).sum(), limits.maxMoved() * before.everyone()),
        "moves more people than max-moved allows");
    long placed = IntStream.range(0, old.units()).filter(old::places).count();
    published.require(
        PublishedFigures.atMost((double) moved().count(), limits.maxMoved() * (double) placed),
        "moves more units than max-moved allows");
    noUnit(moved().filter(Set.copyOf(limits.keep())::contains), "moves a unit in keep");
    noUnit(
        moved().filter(unit -> before.unitsOf(fresh.district(unit)).isEmpty()),
        "moves a unit to a district that the audited plan lacks");
    piecesAndUnits();
    limits
        .sizeChange()
        .ifPresent(
            change ->
                everyDistrict(
                    district ->
                        PublishedFigures.atMost(
                            Math.abs(after.people[district] - before.people[district]),
                            change * before.people[district]),
                    "changes a load by more than size-change"));
    if (study.kind() == StudyKind.SCHOOLS) {
      schools();
    }
    if (study.kind() == StudyKind.ELECTIONS) {
      equalSizes();
    }
    if (study.kind() != StudyKind.FUNDING) {
      study
          .geography()
          .neighbours()
          .ifPresent(
              neighbours ->
                  published.require(
                      (double) UnitSetShapes.cutEdges(neighbours, fresh)
                          <= CUT_EDGE_GROWTH * (double) UnitSetShapes.cutEdges(neighbours, old),
                      "has over a quarter more cut edges"));
    }
    if (published.text("id").equals("better-overall")) {
      study
          .travel()
          .ifPresent(
              travel ->
                  published.require(
                      PublishedFigures.atMost(
                          TripLengths.ofEveryone(before.units, travel, fresh).mean(),
                          TRAVEL_GROWTH * TripLengths.ofEveryone(before.units, travel, old).mean()),
                      "raises mean travel by over 5%"));
    }
  }

  /** The limits that the greedy yardstick keeps too. */
  void piecesAndUnits() {
    study
        .geography()
        .neighbours()
        .ifPresent(
            neighbours ->
                everyDistrict(
                    district ->
                        UnitSetShapes.pieces(neighbours, after.unitsOf(district))
                            <= UnitSetShapes.pieces(neighbours, before.unitsOf(district)),
                    "breaks a district into more pieces"));
    everyDistrict(
        district -> {
          int had = before.unitsOf(district).size();
          int has = after.unitsOf(district).size();
          return has >= Math.min(had, limits.minUnits())
              && has <= Math.max(had, limits.maxUnits().orElse(Integer.MAX_VALUE));
        },
        "leaves a district outside min-units to max-units");
  }

  /** That the published list of moves is the difference between the two plans. */
  void movesListed(List<List<String>> rows) {
    List<List<String>> expected =
        moved()
            .mapToObj(
                unit ->
                    List.of(
                        before.units.id(unit),
                        before.id(old.district(unit)),
                        before.id(fresh.district(unit))))
            .toList();
    published.require(
        rows.stream().map(row -> row.subList(0, 3)).toList().equals(expected),
        "its list of moves is not what the plan changes");
    published.requireNone(
        rows.stream()
            .filter(
                row ->
                    row.size() > 3
                        && !PublishedFigures.same(
                            Indices.number(row.get(3)),
                            before.units.people(before.indices.unit(row.get(0)))))
            .map(row -> row.get(0)),
        "its list of moves miscounts the people of");
  }

  private void schools() {
    everyDistrict(
        district ->
            study.sites().get(district).capacity().isEmpty()
                || PublishedFigures.atMost(after.people[district], before.terms.seats(district)),
        "puts more people than seats at");
    study
        .travel()
        .ifPresent(
            travel -> {
              noUnit(
                  moved()
                      .filter(
                          unit ->
                              !PublishedFigures.atMost(
                                  travel.cost(unit, fresh.district(unit)),
                                  before.terms.reach().orElseThrow())),
                  "sends a unit beyond reach");
              everyDistrict(
                  district ->
                      before.unitsOf(district).stream()
                          .filter(unit -> Double.isFinite(travel.cost(unit, district)))
                          .min(Comparator.comparingDouble(unit -> travel.cost(unit, district)))
                          .map(nearest -> fresh.district(nearest) == district)
                          .orElse(true),
                  "moves the unit nearest the site of");
            });
  }

  private void equalSizes() {
    double ideal = before.everyone() / before.districtCount();
    double allowed =
        before
            .districts()
            .mapToDouble(district -> Math.abs(before.people[district] - ideal))
            .reduce(LEAST_SIZE_DEVIATION * ideal, Math::max);
    everyDistrict(
        district -> PublishedFigures.atMost(Math.abs(after.people[district] - ideal), allowed),
        "leaves a district too far from the ideal size");
  }

  private IntStream moved() {
    return IntStream.range(0, old.units())
        .filter(
            unit ->
                old.places(unit)
                    && fresh.places(unit)
                    && old.district(unit) != fresh.district(unit));
  }

  private void noUnit(IntStream offenders, String fault) {
    published.requireNone(offenders.mapToObj(before.units::id), fault);
  }

  private void everyDistrict(IntPredicate keeps, String fault) {
    published.requireNone(before.districts().filter(keeps.negate()).mapToObj(before::id), fault);
  }
}
