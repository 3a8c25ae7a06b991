package org.plumbline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A plan that the study gives.
 *
 * @param capacities this plan's capacity for each site whose capacity differs among the plans
 * @param from the id of the plan that it changes
 * @param drawn present when Plumbline drew part of it, or of a plan that it comes from
 */
public record Plan(
    String id,
    String title,
    Assignment assignment,
    Map<Integer, OptionalDouble> capacities,
    Optional<String> from,
    Optional<Drawn> drawn) {
  public Plan {
    capacities = Map.copyOf(capacities);
  }

  public Plan(String id, String title, Assignment assignment) {
    this(id, title, assignment, Map.of(), Optional.empty(), Optional.empty());
  }

  /**
   * The part of a plan that Plumbline drew. Each list is ascending.
   *
   * @param closed the sites that it closes
   * @param opened the sites that it opens
   * @param units the units whose site Plumbline chose
   */
  public record Drawn(List<Integer> closed, List<Integer> opened, List<Integer> units) {}

  /** The study's sites, with this plan's capacities. */
  public List<Site> sites(List<Site> ofStudy) {
    List<Site> sites = new ArrayList<>(ofStudy);
    capacities.forEach((site, seats) -> sites.set(site, sites.get(site).withCapacity(seats)));
    return sites;
  }
}
