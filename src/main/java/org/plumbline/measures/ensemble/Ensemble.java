package org.plumbline.measures.ensemble;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.plumbline.model.Message;

/**
 * Where the given plans fall among neutral plans drawn at random.
 *
 * @param sizeTolerance how far a neutral plan's districts may deviate from the ideal size
 * @param sortedShares the spread of the first party's vote share in its weakest district, its next
 *     weakest, and so on
 * @param planShares each given plan's sorted shares, by its id
 * @param burnIn the steps that each chain took before its first plan was kept
 * @param thinning the steps from one kept plan to the next
 * @param sharesAgree whether the chains agree on every one of the sorted shares
 * @param notes what a reader must know to weigh the comparison
 */
public record Ensemble(
    int plans,
    int chains,
    double sizeTolerance,
    List<Statistic> statistics,
    List<Spread> sortedShares,
    Map<String, List<Double>> planShares,
    int distinctPlans,
    int burnIn,
    int thinning,
    boolean sharesAgree,
    List<Message> notes) {

  /**
   * One figure over the ensemble.
   *
   * @param name {@code seats}, {@code efficiency_gap}, {@code cut_edges}, {@code parity_gap} or
   *     {@code unhappy_share}
   * @param standings by the given plan's id; without a plan that cannot be compared
   * @param effectivePlans the effective sample size
   */
  public record Statistic(
      String name,
      double rHat,
      boolean chainsAgree,
      Spread spread,
      List<Bin> histogram,
      Map<String, Standing> standings,
      double effectivePlans) {}

  /** The 1st, 25th, 50th, 75th and 99th percentiles. */
  public record Spread(double p1, double p25, double median, double p75, double p99) {}

  /** The share of neutral plans from {@code from} to {@code to}. */
  public record Bin(double from, double to, double share) {}

  /**
   * A plan's value, and the shares of neutral plans strictly below and above, if the chains agree.
   */
  public record Standing(double value, OptionalDouble shareBelow, OptionalDouble shareAbove) {}
}
