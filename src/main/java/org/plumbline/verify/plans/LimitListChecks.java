package org.plumbline.verify.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.model.Geography;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.GroupColumn;

/** That {@code limits} names those that the study sets on adoptable plans, and no others. */
public final class LimitListChecks {
  private static final String OVERALL_ONLY = "mean-travel";
  private static final Set<String> IN_BOUND =
      Set.of(
          "moved-people",
          "moved-units",
          "size-change",
          "min-units",
          "max-units",
          "kept-units",
          "seats",
          "reach",
          "nearest-unit",
          "equal-size",
          "walkers",
          "trip-growth",
          "moved-group");

  private final Study study;
  private final Settings.Alternatives settings;
  private final List<String> due =
      new ArrayList<>(List.of("moved-people", "moved-units", "contiguity", "identity"));

  private LimitListChecks(Study study) {
    this.study = study;
    settings = study.settings().alternatives();
  }

  public static void check(
      PublishedFigures root, Map<String, CriterionChecks> criteria, AuditUnderReview audit) {
    PublishedFigures limits = root.at("limits").under("limits of computed plans");
    limits.guarded(
        () -> {
          if (isSearched(criteria, audit)) {
            limits.expectRows(limit -> limit.text("name"), new LimitListChecks(audit.study).due());
          } else {
            limits.require(
                !root.has("limits"), "is there, though no plan was searched for under them");
          }
        });
    for (PublishedFigures limit : limits.items()) {
      limit.expect("in_bound", IN_BOUND.contains(limit.text("name")));
      limit.expect("overall_only", limit.text("name").equals(OVERALL_ONLY));
    }
  }

  private static boolean isSearched(Map<String, CriterionChecks> criteria, AuditUnderReview audit) {
    Study study = audit.study;
    double placed = (double) study.audited().assignment().placed().count();
    return audit.scope.adoptable()
        && study.geography().neighbours().filter(links -> links.pairs() > 0).isPresent()
        && PublishedFigures.atMost(1, study.settings().alternatives().maxMoved() * placed)
        && (AdoptablePlanChecks.hasSeats(audit.audited())
            || criteria.entrySet().stream()
                .anyMatch(each -> audit.counts(each.getKey(), each.getValue())));
  }

  private Stream<String> due() {
    boolean schools = study.kind() == StudyKind.SCHOOLS;
    boolean travel = study.travel().isPresent();
    Geography geography = study.geography();
    add(settings.sizeChange().isPresent(), "size-change");
    add(settings.minUnits() > 0, "min-units");
    add(settings.maxUnits().isPresent(), "max-units");
    add(!settings.keep().isEmpty(), "kept-units");
    add(schools && study.sites().stream().anyMatch(site -> site.capacity().isPresent()), "seats");
    add(schools && travel, "reach", "nearest-unit");
    add(study.kind() == StudyKind.ELECTIONS, "equal-size");
    add(study.kind() != StudyKind.FUNDING, "cut-edges");
    add(
        settings.keepShapes() && geography.footprints().isPresent(),
        "min-compactness",
        "mean-compactness");
    for (int division = 0; division < geography.regions().size(); division++) {
      add(settings.keepRegions(), "region-splits");
      add(settings.keepRegions() && schools, "small-parts");
      add(settings.keepTogether().contains(division), "keep-together");
    }
    add(settings.keepWalkers() && geography.walkZones().isPresent(), "walkers");
    add(settings.maxTripGrowth().isPresent() && travel, "trip-growth");
    add(
        settings.maxGroupMoved().isPresent() && !GroupColumn.of(study.units()).isEmpty(),
        "moved-group");
    add(travel, OVERALL_ONLY);
    return due.stream();
  }

  private void add(boolean applies, String... names) {
    if (applies) {
      due.addAll(List.of(names));
    }
  }
}
