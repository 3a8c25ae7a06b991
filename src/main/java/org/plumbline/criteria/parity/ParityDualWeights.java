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
    composition = program.mix();
    sites = program.sites();
    bySink = new double[sites.length][];
    Arrays.setAll(bySink, sink -> program.weights(prices, sink));
  }

  /**
   * No plan with exact parity has a lower mean cost.
   *
   * @param contenders for each peopled unit, some sinks among which is its cheapest
   */
  double bound(int[][] contenders) {
    double total = cheapestSeating();
    for (int source = 0; source < composition.peopled().length; source++) {
      int unit = composition.peopled()[source];
      double[] departure = composition.departure(unit);
      total +=
          composition.size(unit)
              * Arrays.stream(contenders[source])
                  .mapToDouble(
                      sink ->
                          program.cost(unit, sites[sink])
                              - composition.weigh(departure, bySink[sink]))
                  .min()
                  .orElseThrow();
    }
    return total / composition.everyone();
  }

  /** Seats everyone at the sites' mean weights, lowest first. */
  private double cheapestSeating() {
    List<Integer> lowestFirst =
        IntStream.range(0, sites.length)
            .boxed()
            .sorted(Comparator.comparingDouble(sink -> composition.mean(bySink[sink])))
            .toList();
    double unseated = composition.everyone();
    double total = 0;
    for (int sink : lowestFirst) {
      double seated = Math.min(unseated, program.room(sites[sink]));
      total += seated * composition.mean(bySink[sink]);
      unseated -= seated;
    }
    return total;
  }

  /** Where a unit with nobody in it goes: as if it had the overall make-up, to a site in use. */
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
      String district = program.frame().study().sites().get(sites[sink]).id();
      for (int group = 0; group < composition.groups().size(); group++) {
        rows.add(List.of(district, composition.groups().get(group).name(), bySink[sink][group]));
      }
    }
    return new ComputedPlan.Attachment("weights", List.of("district", "group", "weight"), rows);
  }
}
