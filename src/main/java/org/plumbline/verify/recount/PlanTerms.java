package org.plumbline.verify.recount;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;

/** The open sites, seats and reach that follow from a given plan. */
public final class PlanTerms {
  private static final double TRIPS_WITHIN_REACH = 0.95;

  private final Study study;
  private final Assignment assignment;
  private final boolean[] open;
  private final double[] people;
  private final OptionalDouble reach;

  public PlanTerms(Study study, Plan plan) {
    this.study = study.with(plan.sites(study.sites()), study.settings());
    this.assignment = plan.assignment();
    open = new boolean[study.sites().size()];
    people = new double[open.length];
    Arrays.fill(open, study.settings().unusedSitesOpen());
    plan.drawn().ifPresent(drawn -> drawn.closed().forEach(site -> open[site] = false));
    assignment.forEachPeople(
        study.units(),
        (unit, site, count) -> {
          open[site] = true;
          people[site] += count;
        });
    reach = study.travel().map(this::reachBy).orElse(OptionalDouble.empty());
  }

  private OptionalDouble reachBy(Travel travel) {
    return OptionalDouble.of(
        study
            .settings()
            .reach()
            .orElseGet(
                () ->
                    TripLengths.ofEveryone(study.units(), travel, assignment)
                        .quantile(TRIPS_WITHIN_REACH)));
  }

  public Study study() {
    return study;
  }

  public Assignment assignment() {
    return assignment;
  }

  /** The open sites, ascending. */
  public int[] sites() {
    return IntStream.range(0, open.length).filter(site -> open[site]).toArray();
  }

  public double meanSize() {
    return Recount.sum(people) / assignment.districts().length;
  }

  public double seats(int site) {
    return open[site] ? Math.max(people[site], study.sites().get(site).capacity().orElse(0)) : 0;
  }

  public OptionalDouble reach() {
    return reach;
  }

  /** A unit always reaches its own site. */
  public boolean reaches(int unit, int site) {
    return assignment.district(unit) == site
        || (assignment.places(unit)
            && open[site]
            && study
                .travel()
                .map(travel -> travel.cost(unit, site) <= reach.orElseThrow())
                .orElse(true));
  }
}
