package org.plumbline.search.constraint;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.plumbline.model.Message;
import org.plumbline.search.Constraint;

/**
 * A unit goes only to a site within its reach.
 *
 * @param reachable gives a unit's sites, ascending, with its own among them
 */
public record ReachConstraint(IntFunction<int[]> reachable) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.reach");
  }

  @Override
  public int[] permitted(int unit, int[] districts) {
    int[] sites = reachable.apply(unit);
    int[] both =
        Arrays.stream(sites).filter(site -> Arrays.binarySearch(districts, site) >= 0).toArray();
    // Sharing the array saves a copy for every unit in every search.
    return both.length == sites.length ? sites : both;
  }
}
