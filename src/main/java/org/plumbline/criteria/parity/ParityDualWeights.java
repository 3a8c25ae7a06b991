package org.plumbline.criteria.parity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.criteria.ComputedPlan;

/** The published weights of {@code ideal-parity}, and the bound that they prove by weak duality. */
final class ParityDualWeights {
  private final ParityProgram program;
  private final UnitComposition composition;
  private final int[] sites;
  private final double[][] bySink;

  ParityDualWeights(ParityProgram program, double[] prices) {
    this.program = program;
    composition = program.composition();
    sites = program.sites();
    bySink = new double[sites.length][];
    Arrays.setAll(bySink, sink -> program.weights(prices, sink));
  }

  /**
   * No plan with exact parity has a lower mean cost.
   *
   * @param tightRoutes for each populated unit, some sinks among which is its cheapest
   */
  double bound(int[][] tightRoutes) {
    double total = cheapestSeating();
    for (int source = 0; source < composition.populated().length; source++) {
      int unit = composition.populated()[source];
      double[] deviation = composition.deviation(unit);
      total +=
          composition.size(unit)
              * Arrays.stream(tightRoutes[source])
                  .mapToDouble(
                      sink ->
                          program.cost(unit, sites[sink])
                              - composition.weightOf(deviation, bySink[sink]))
                  .min()
                  .orElseThrow();
    }
    return total / composition.totalSize();
  }

  /** Seats everyone at the sites' mean weights, lowest first. */
  private double cheapestSeating() {
    List<Integer> lowestFirst =
        IntStream.range(0, sites.length)
            .boxed()
            .sorted(Comparator.comparingDouble(sink -> composition.mean(bySink[sink])))
            .toList();
    double unseated = composition.totalSize();
    double total = 0;
    for (int sink : lowestFirst) {
      double seated = Math.min(unseated, program.capacity(sites[sink]));
      total += seated * composition.mean(bySink[sink]);
      unseated -= seated;
    }
    return total;
  }

  /**
   * Where a unit with nobody in it goes: as if it had the overall composition, to a site in use.
   */
  int siteForEmpty(int unit, BitSet inUse) {
    int best = inUse.nextSetBit(0);
    double least = Double.POSITIVE_INFINITY;
    for (int sink = 0; sink < sites.length; sink++) {
      double net = program.cost(unit, sites[sink]) - composition.mean(bySink[sink]);
      if (net < least && inUse.get(sites[sink])) {
        least = net;
        best = sites[sink];
      }
    }
    return best;
  }

  ComputedPlan.Attachment table() {
    List<List<Object>> rows = new ArrayList<>();
    for (int sink = 0; sink < sites.length; sink++) {
      String district = program.context().study().sites().get(sites[sink]).id();
      for (int group = 0; group < composition.groups().size(); group++) {
        rows.add(List.of(district, composition.groups().get(group).name(), bySink[sink][group]));
      }
    }
    return new ComputedPlan.Attachment("weights", List.of("district", "group", "weight"), rows);
  }
}
