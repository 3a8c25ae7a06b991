package org.plumbline.verify.plans;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.model.GroupAllocation;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** An allocation against the seats and reach of its terms. */
public final class SeatChecks {

  private SeatChecks() {}

  /** The figures that proportionality and envy share. Returns the people above seats. */
  public static double finding(PublishedFigures finding, Recount plan) {
    double above = aboveSeats(plan, plan.allocation instanceof GroupAllocation);
    finding.expect("above_seats", above);
    finding.expect("beyond_reach", beyondReach(plan));
    return above;
  }

  /** Whether two groups have members, and two open sites differ in value. */
  static boolean areContested(Recount plan) {
    return plan.groups().count() >= 2
        && Arrays.stream(plan.terms.sites()).mapToDouble(plan::value).distinct().count() >= 2;
  }

  public static void requireFeasible(
      PublishedFigures published, Recount plan, boolean wholePersons) {
    requireWithinReach(published, plan);
    published.require(
        aboveSeats(plan, wholePersons) == 0, "puts more people at a site than it has seats");
  }

  static void requireWithinReach(PublishedFigures published, Recount plan) {
    published.require(beyondReach(plan) == 0, "sends people beyond reach");
  }

  /**
   * The site's load in the plan that sets the terms, with each group's count there rounded if need
   * be.
   */
  static double[] givenLoads(Recount plan, boolean wholePersons) {
    Recount given = new Recount(plan.terms, plan.indices, plan.terms.assignment());
    if (!wholePersons) {
      return given.loads;
    }
    return IntStream.range(0, given.loads.length)
        .mapToDouble(
            site ->
                Arrays.stream(given.members[site]).map(SeatChecks::nearestWhole).sum()
                    + nearestWhole(given.loads[site] - Recount.sum(given.members[site])))
        .toArray();
  }

  /** The least whole t for which people above seats ≤ t and the shortfall ≤ t × the best value. */
  static void expectSlack(
      PublishedFigures finding, Recount plan, double aboveSeats, double shortfall) {
    double topValue = plan.largestValue();
    double exact = Math.max(aboveSeats, topValue > 0 ? Math.max(0, shortfall) / topValue : 0);
    // At a whole number, rounding in the last digits may tip it either way.
    double margin = 1e-9 * plan.everyone() + Recount.PEOPLE_MARGIN;
    boolean roundedUp = finding.number("t") == Math.ceil(exact + margin) && exact > 0;
    finding.expect("t", roundedUp ? finding.number("t") : Math.max(0, Math.ceil(exact - margin)));
  }

  private static double aboveSeats(Recount plan, boolean wholePersons) {
    double[] given = givenLoads(plan, wholePersons);
    double above = 0;
    for (int site = 0; site < given.length; site++) {
      double capacity =
          plan.terms.seats(site) > 0 ? plan.study.sites().get(site).capacity().orElse(0) : 0;
      double over =
          plan.loads[site] - Math.max(given[site], wholePersons ? Math.floor(capacity) : capacity);
      above += over > Recount.PEOPLE_MARGIN ? over : 0;
    }
    return above;
  }

  private static double beyondReach(Recount plan) {
    double[] beyond = {0};
    plan.forEachSeat(
        (unit, site, people) -> beyond[0] += plan.terms.reaches(unit, site) ? 0 : people);
    return beyond[0];
  }

  /** A half rounds up, even one that a sum left just below it. */
  private static double nearestWhole(double count) {
    return Math.floor(count + 0.5 + 1e-9);
  }
}
