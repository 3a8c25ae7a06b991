package org.plumbline.solver.transport;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The routes of low reduced cost at given dual prices, and the Lagrangian lower bound at those
 * prices.
 *
 * <p>A route's net cost is its cost less the sink's prices for the source's attributes. Its
 * <em>reduced cost</em> is its net cost less the least net cost from the same source. Routes are
 * numbered source after source, and a vector of flows has one entry for each.
 */
final class CandidateRoutes {
  private final TransportProblem problem;
  private final double[] prices;
  private final int[] first;
  private int[] sinks;
  private double[] reducedCosts;
  private double bound;

  /** The routes whose reduced cost is at most {@code threshold}. */
  CandidateRoutes(TransportProblem problem, double[] prices, double threshold) {
    this(problem, prices, threshold, null);
  }

  private CandidateRoutes(
      TransportProblem problem, double[] prices, double threshold, @Nullable CandidateRoutes kept) {
    this.problem = problem;
    this.prices = prices;
    first = new int[problem.sources() + 1];
    sinks = new int[2 * problem.sources() + problem.sinks()];
    reducedCosts = new double[sinks.length];
    bound = Vectors.dot(prices, problem.targets());
    double[][] byAttribute = new double[problem.attributeCount()][problem.sinks()];
    for (int row = 0; row < prices.length; row++) {
      byAttribute[row % byAttribute.length][row / byAttribute.length] = prices[row];
    }
    double[] net = new double[problem.sinks()];
    for (int source = 0; source < problem.sources(); source++) {
      double least = netCosts(source, byAttribute, net);
      bound += problem.mass()[source] * least;
      addRoutes(source, net, least, threshold, kept);
    }
  }

  /**
   * These routes at new prices, with any others whose reduced cost is then within the threshold.
   */
  CandidateRoutes extended(double[] newPrices, double threshold) {
    return new CandidateRoutes(problem, newPrices, threshold, this);
  }

  private double netCosts(int source, double[][] byAttribute, double[] net) {
    float[] costs = problem.costs()[source];
    for (int sink = 0; sink < net.length; sink++) {
      net[sink] = costs[sink];
    }
    for (int attribute = 0; attribute < byAttribute.length; attribute++) {
      Vectors.add(net, -problem.attributes()[source][attribute], byAttribute[attribute]);
    }
    double least = Double.POSITIVE_INFINITY;
    for (double cost : net) {
      if (cost < least) {
        least = cost;
      }
    }
    return least;
  }

  private void addRoutes(
      int source, double[] net, double least, double threshold, @Nullable CandidateRoutes kept) {
    int route = first[source];
    if (route + net.length > sinks.length) {
      sinks = Arrays.copyOf(sinks, 2 * sinks.length);
      reducedCosts = Arrays.copyOf(reducedCosts, sinks.length);
    }
    int old = kept == null ? 0 : kept.first(source);
    for (int sink = 0; sink < net.length; sink++) {
      boolean listedBefore = kept != null && old < kept.end(source) && kept.sink(old) == sink;
      old += listedBefore ? 1 : 0;
      if (listedBefore || net[sink] - least <= threshold) {
        sinks[route] = sink;
        reducedCosts[route++] = net[sink] - least;
      }
    }
    first[source + 1] = route;
  }

  TransportProblem problem() {
    return problem;
  }

  double[] prices() {
    return prices;
  }

  /** No plan that meets the targets costs less, on any routes. */
  double bound() {
    return bound;
  }

  int size() {
    return first[problem.sources()];
  }

  /** A source's routes run from this one up to {@link #end}, exclusive, in order of sink. */
  int first(int source) {
    return first[source];
  }

  int end(int source) {
    return first[source + 1];
  }

  int sink(int route) {
    return sinks[route];
  }

  double reducedCost(int route) {
    return reducedCosts[route];
  }
}
