package org.plumbline.audit.board;

import java.util.Map;

/**
 * Where the audited plan's list of closures stands among all lists of as many closable sites.
 *
 * @param closed how many sites the audited plan closes
 * @param pool how many closable sites the baseline uses
 * @param closedOutsidePool how many of the audited plan's closures are not among those
 * @param lists how many lists were compared; those that displace nobody are left out
 * @param exact whether those are all the lists, and not a sample
 */
public record Closures(
    int closed,
    int pool,
    int closedOutsidePool,
    int lists,
    boolean exact,
    Map<String, Standing> byGroup) {
  /**
   * One group's standing. The displaced are those whom the baseline sends to a closed site.
   *
   * @param shareOfDisplaced among the members of all groups or, for a subgroup, among all people
   * @param shareAbove the share of the lists in which that is higher
   */
  public record Standing(double shareOfDisplaced, Spread spread, double shareAbove) {}

  /** Percentiles over the lists, each the least value that so many of them are at or below. */
  public record Spread(double p5, double p25, double median, double p75, double p95) {}
}
