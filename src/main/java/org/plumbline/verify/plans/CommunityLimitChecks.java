package org.plumbline.verify.plans;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Regions;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Travel;
import org.plumbline.model.WalkZones;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.GroupColumn;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.RegionParts;
import org.plumbline.verify.recount.UnitSetShapes;

/** The limits on shapes, regions, walkers, trips and groups, which release 0.1.0 did not have. */
final class CommunityLimitChecks {
  private static final double LEAST_SHARE_OF_MEAN_COMPACTNESS = 0.9;

  private final PublishedFigures published;
  private final Recount before;
  private final Recount after;
  private final Assignment old;
  private final Assignment fresh;
  private final Study study;
  private final Settings.Alternatives limits;

  CommunityLimitChecks(PublishedFigures published, Recount before, Recount after) {
    this.published = published;
    this.before = before;
    this.after = after;
    old = before.terms.assignment();
    fresh = after.whole().orElseThrow(() -> new Unreadable("it does not keep units whole"));
    study = before.study;
    limits = study.settings().alternatives();
  }

  void all() {
    shapes();
    List<Regions> divisions = study.geography().regions();
    if (limits.keepRegions()) {
      divisions.forEach(this::splits);
    }
    limits.keepTogether().stream().map(divisions::get).forEach(this::keptTogether);
    if (limits.keepWalkers()) {
      study.geography().walkZones().ifPresent(this::walkers);
    }
    limits
        .maxTripGrowth()
        .ifPresent(growth -> study.travel().ifPresent(travel -> trips(travel, growth)));
    limits.maxGroupMoved().ifPresent(this::groups);
  }

  /** A district that was already below {@code min-compactness} may stay there, but not fall. */
  void shapes() {
    Map<Integer, Double> had = scores(before);
    if (!limits.keepShapes() || had.isEmpty()) {
      return;
    }
    Map<Integer, Double> has = scores(after);
    double floor = limits.minCompactness().orElse(summary(had).getMin());
    published.requireNone(
        has.entrySet().stream()
            .filter(
                score ->
                    PublishedFigures.exceeds(
                        Math.min(floor, had.getOrDefault(score.getKey(), floor)), score.getValue()))
            .map(score -> after.id(score.getKey())),
        "leaves a district less compact than min-compactness");
    published.require(
        PublishedFigures.atMost(
            LEAST_SHARE_OF_MEAN_COMPACTNESS * summary(had).getAverage(), summary(has).getAverage()),
        "lowers mean compactness by over a tenth");
  }

  private Map<Integer, Double> scores(Recount plan) {
    Map<Integer, Double> scores = new TreeMap<>();
    plan.districts()
        .forEach(
            district ->
                UnitSetShapes.polsbyPopper(study.geography(), plan.unitsOf(district))
                    .ifPresent(score -> scores.put(district, score)));
    return scores;
  }

  private static DoubleSummaryStatistics summary(Map<Integer, Double> scores) {
    return scores.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
  }

  private void splits(Regions regions) {
    RegionParts had = new RegionParts(before, regions);
    RegionParts has = new RegionParts(after, regions);
    published.require(has.split() <= had.split(), "splits more regions of " + regions.name());
    if (study.kind() == StudyKind.SCHOOLS) {
      published.require(
          has.smallParts() <= had.smallParts(), "has more small parts of " + regions.name());
    }
  }

  private void keptTogether(Regions regions) {
    published.requireNone(
        moved()
            .map(regions::of)
            .distinct()
            .filter(new RegionParts(after, regions)::isSplit)
            .mapToObj(regions.names()::get),
        "moves only part of a region in keep-together");
  }

  private void walkers(WalkZones zones) {
    noMover(
        unit ->
            zones.contains(unit, old.district(unit)) && !zones.contains(unit, fresh.district(unit)),
        "sends walkers beyond a walk zone");
  }

  private void trips(Travel travel, double growth) {
    noMover(
        unit ->
            PublishedFigures.exceeds(
                travel.cost(unit, fresh.district(unit)),
                (1 + growth) * travel.cost(unit, old.district(unit))),
        "lengthens a trip by more than max-trip-growth");
  }

  private void groups(double share) {
    published.requireNone(
        GroupColumn.of(before.units).stream()
            .filter(
                group ->
                    PublishedFigures.exceeds(group.in(moved()), share * group.in(old.placed())))
            .map(GroupColumn::name),
        "moves more of a group than max-group-moved allows");
  }

  private IntStream moved() {
    return old.placed()
        .filter(unit -> fresh.district(unit) != old.district(unit) && fresh.places(unit));
  }

  private void noMover(IntPredicate offends, String fault) {
    published.requireNone(
        moved()
            .filter(unit -> before.units.people(unit) > 0)
            .filter(offends)
            .mapToObj(before.units::id),
        fault);
  }
}
