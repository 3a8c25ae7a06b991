package org.plumbline.audit.adoptable;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.measures.Splits;
import org.plumbline.model.Regions;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.constraint.KeepTogetherConstraint;
import org.plumbline.search.constraint.MeanCompactnessConstraint;
import org.plumbline.search.constraint.MinCompactnessConstraint;
import org.plumbline.search.constraint.MovedWeightConstraint;
import org.plumbline.search.constraint.RegionSplitsConstraint;
import org.plumbline.search.constraint.SmallPartsConstraint;
import org.plumbline.search.constraint.TripGrowthConstraint;
import org.plumbline.search.constraint.WalkersConstraint;

/** The part of the {@link Limits} on shapes, regions, walkers, trips and groups. */
public final class CommunityLimits {
  private static final double LEAST_SHARE_OF_MEAN_COMPACTNESS = 0.9;

  private CommunityLimits() {}

  static List<Constraint> all(Study study, ReferencePlan audited) {
    Settings.Alternatives settings = study.settings().alternatives();
    List<Constraint> all = new ArrayList<>(shapes(study, audited));
    for (Regions regions :
        settings.keepRegions() ? study.geography().regions() : List.<Regions>of()) {
      all.add(new RegionSplitsConstraint(regions.name(), regions::of));
      if (study.kind() == StudyKind.SCHOOLS) {
        all.add(new SmallPartsConstraint(regions.name(), regions::of, Splits.SMALL_SHARE));
      }
    }
    keptTogether(study)
        .forEach(regions -> all.add(new KeepTogetherConstraint(regions.name(), regions::of)));
    study
        .geography()
        .walkZones()
        .filter(zones -> settings.keepWalkers())
        .ifPresent(zones -> all.add(new WalkersConstraint(audited, zones::contains)));
    settings
        .maxTripGrowth()
        .ifPresent(
            growth ->
                study
                    .travel()
                    .ifPresent(
                        travel -> all.add(new TripGrowthConstraint(audited, travel, growth))));
    settings
        .maxGroupMoved()
        .ifPresent(
            share ->
                GroupMembers.of(study.units())
                    .forEach(
                        group ->
                            all.add(
                                MovedWeightConstraint.ofGroup(audited, group.members(), share))));
    return all;
  }

  /** None where they are turned off, or the units have no areas. */
  public static List<Constraint> shapes(Study study, ReferencePlan audited) {
    Settings.Alternatives settings = study.settings().alternatives();
    return study
        .geography()
        .footprints()
        .filter(known -> settings.keepShapes())
        .map(
            footprints ->
                List.<Constraint>of(
                    new MinCompactnessConstraint(audited, footprints, settings.minCompactness()),
                    new MeanCompactnessConstraint(
                        audited, footprints, LEAST_SHARE_OF_MEAN_COMPACTNESS)))
        .orElse(List.of());
  }

  static List<Regions> keptTogether(Study study) {
    return study.settings().alternatives().keepTogether().stream()
        .map(study.geography().regions()::get)
        .toList();
  }
}
