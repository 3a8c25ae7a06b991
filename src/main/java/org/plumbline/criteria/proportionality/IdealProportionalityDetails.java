package org.plumbline.criteria.proportionality;

import java.util.List;
import org.plumbline.criteria.PlanDetails;

/**
 * How {@code ideal-proportionality} came about.
 *
 * @param cuts how many were made in all the merges
 * @param guaranteedT what those cuts guarantee; the plan's own t is in its finding, and is no more
 * @param merges in the order made, the last being of all groups
 */
public record IdealProportionalityDetails(int cuts, int guaranteedT, List<Merge> merges)
    implements PlanDetails {

  /** A compromise between an allocation fair to the first groups and one fair to the second. */
  public record Merge(List<String> first, List<String> second, int cuts) {}
}
