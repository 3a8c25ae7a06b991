package org.plumbline.criteria.parity;

import java.util.List;
import java.util.Map;
import org.plumbline.criteria.PlanDetails;
import org.plumbline.model.Settings;

/**
 * What exact parity costs, and who pays. Trips are plain ones even where the cost is squared.
 *
 * @param meanCost what was minimised, per person
 * @param gap the share of that cost which the bound does not prove necessary
 * @param splitUnits how many units are sent to more than one site
 * @param groups the study's own groups, even where the plan mirrors merged ones
 * @param closures the sites that have people in the audited plan and none in this one
 * @param catchments one for each site in use
 */
public record IdealParityDetails(
    Settings.Sizes sizes,
    boolean squaredCost,
    double meanCost,
    double gap,
    int splitUnits,
    Journeys everyone,
    Map<String, Journeys> groups,
    List<String> closures,
    List<Catchment> catchments)
    implements PlanDetails {

  /** The same people's trips in the audited plan, in nearest-site zones, and in this plan. */
  public record Journeys(Spread audited, Spread nearest, Spread ideal) {}

  /** The mean trip, and the trips that cover half and nine tenths of the people. */
  public record Spread(double mean, double median, double p90) {}

  /** Whom one site serves, and from how many units. */
  public record Catchment(
      String district, double people, double auditedPeople, int units, Spread trips) {}
}
