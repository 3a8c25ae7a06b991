package org.plumbline.audit.adoptable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Regions;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Travel;
import org.plumbline.model.WalkZones;

/** The part of the {@link LimitCheck} on shapes, regions, walkers, trips and groups. */
final class CommunityLimitCheck {
  private final Study study;
  private final Settings.Alternatives settings;
  private final Assignment home;
  private final Assignment plan;
  private final Map<String, Boolean> kept = new LinkedHashMap<>();

  CommunityLimitCheck(PlanContext audited, Assignment plan) {
    this.plan = plan;
    study = audited.study();
    settings = study.settings().alternatives();
    home = audited.assignment();
  }

  /** Whether each limit that applies is kept, by its name. */
  Map<String, Boolean> run() {
    PlanShapes before = new PlanShapes(study, home);
    PlanShapes after = new PlanShapes(study, plan);
    kept.put("shape", after.keepsShapesOf(before));
    List<Regions> divisions = study.geography().regions();
    for (Regions regions : settings.keepRegions() ? divisions : List.<Regions>of()) {
      require("regions", after.splitRegions(regions).size() <= before.splitRegions(regions).size());
      require(
          "small parts",
          study.kind() != StudyKind.SCHOOLS
              || after.smallParts(regions) <= before.smallParts(regions));
    }
    for (int division : settings.keepTogether()) {
      Regions regions = divisions.get(division);
      require(
          "keep-together",
          moved().map(regions::of).noneMatch(after.splitRegions(regions)::containsKey));
    }
    study
        .geography()
        .walkZones()
        .filter(zones -> settings.keepWalkers())
        .ifPresent(this::checkWalkers);
    settings
        .maxTripGrowth()
        .ifPresent(growth -> study.travel().ifPresent(travel -> checkTrips(travel, growth)));
    settings
        .maxGroupMoved()
        .ifPresent(
            share ->
                List.of(study.units().groups(), study.units().subgroups())
                    .forEach(counts -> checkGroups(counts, share)));
    return kept;
  }

  private void checkWalkers(WalkZones zones) {
    require(
        "walkers",
        movers()
            .noneMatch(
                unit ->
                    zones.contains(unit, home.district(unit))
                        && !zones.contains(unit, plan.district(unit))));
  }

  private void checkTrips(Travel travel, double growth) {
    require(
        "max-trip-growth",
        movers()
            .allMatch(
                unit ->
                    travel.cost(unit, plan.district(unit))
                        <= (1 + growth)
                            * (1 + Tolerance.FIGURE)
                            * travel.cost(unit, home.district(unit))));
  }

  private void checkGroups(Counts counts, double share) {
    IntStream.range(0, counts.size())
        .forEach(
            group ->
                require(
                    "max-group-moved",
                    moved().mapToDouble(unit -> counts.at(unit, group)).sum()
                        <= share
                            * (1 + Tolerance.FIGURE)
                            * home.placed().mapToDouble(unit -> counts.at(unit, group)).sum()));
  }

  private IntStream moved() {
    return home.placed().filter(unit -> plan.district(unit) != home.district(unit));
  }

  private IntStream movers() {
    return moved().filter(unit -> study.units().people(unit) > 0);
  }

  private void require(String limit, boolean holds) {
    kept.merge(limit, holds, Boolean::logicalAnd);
  }
}
