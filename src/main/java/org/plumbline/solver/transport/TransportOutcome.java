package org.plumbline.solver.transport;

import java.util.List;

/** The result of solving a {@link TransportProblem}. */
public sealed interface TransportOutcome {

  /** This share of a source's mass goes to this sink. */
  record Shipment(int source, int sink, double share) {}

  /**
   * A plan that meets the targets, and the best dual prices found. It is optimal if their bound
   * meets its cost, which it may not when the effort ran out.
   *
   * @param tightRoutes every route that is, or within rounding might be, its source's cheapest at
   *     those prices, by source
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Solved(List<Shipment> shipments, double[] prices, int[][] tightRoutes)
      implements TransportOutcome {}

  /**
   * It is proved that no plan exists. The sinks are those that the last attempt missed, worst
   * first.
   */
  record Infeasible(List<Integer> sinks) implements TransportOutcome {}

  /** The effort ran out with neither a plan nor a proof that there is none. */
  record Unfinished() implements TransportOutcome {}
}
