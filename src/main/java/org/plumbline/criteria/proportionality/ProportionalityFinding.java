package org.plumbline.criteria.proportionality;

import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.Verdict;

/**
 * Where each group stands between the worst and the best that seats and reach allow it.
 *
 * <p>A computed plan that oversteps seats or reach can put a group beyond either end, and its
 * position is then below 0 or above 1.
 *
 * @param t the least whole number for which the plan is t-proportional
 * @param vacuous whether even every group's worst would pass, so that passing says nothing
 * @param groups in the study's order, without those that have no members
 * @param aboveSeats people for whom the plan context has no seat; zero in a given plan
 * @param beyondReach people sent beyond its reach; zero in a given plan
 */
public record ProportionalityFinding(
    Verdict verdict,
    long t,
    boolean vacuous,
    double lowestPosition,
    Map<String, Standing> groups,
    double aboveSeats,
    double beyondReach)
    implements Finding {

  /**
   * Utilities are sums of site values over the group's members, and means are per member.
   *
   * @param fallsShort whether the utility is below 1/g of the best
   * @param shortfallSeats how far below, in seats at the site of the largest value
   */
  public record Standing(
      double people,
      double utility,
      double best,
      double worst,
      double position,
      double mean,
      double bestMean,
      double worstMean,
      boolean fallsShort,
      double shortfallSeats) {}

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline("proportionality.lowest_position", lowestPosition, false));
  }
}
