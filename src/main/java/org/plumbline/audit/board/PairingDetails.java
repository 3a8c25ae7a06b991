package org.plumbline.audit.board;

import java.util.List;
import java.util.OptionalDouble;
import org.plumbline.criteria.PlanDetails;

/**
 * The pairs of {@code better-pairing}, those that narrow the parity gap most first.
 *
 * @param optimal whether it is proved that no other set of pairs narrows it more
 */
public record PairingDetails(List<Pair> pairs, boolean optimal) implements PlanDetails {
  /**
   * Two neighbouring schools that share one zone.
   *
   * @param firstShare the share of the zone's people, and so of its grades, that the first takes
   * @param moved the people who change building
   * @param gain the fall in the parity gap
   * @param travelBefore the zone's mean trip; absent where the study has no travel
   */
  public record Pair(
      String first,
      String second,
      double firstShare,
      double moved,
      double gain,
      OptionalDouble travelBefore,
      OptionalDouble travelAfter) {}
}
