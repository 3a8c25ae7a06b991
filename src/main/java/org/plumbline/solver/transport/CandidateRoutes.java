package org.plumbline.solver.transport;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The routes worth considering at some prices, and the lower bound that those prices prove.
 *
 * <p>A route's net cost is its cost less the sink's prices for the source's traits. Its
 * <em>excess</em> is how far that lies above the least net cost from the same source. Routes are
 * numbered source after source, and a vector of flows has one entry for each.
 */
final class CandidateRoutes {
  private final TransportProblem problem;
  private final double[] prices;
  private final int[] first;
  private int[] sinks;
  private double[] excesses;
  private double bound;

  /** The routes whose excess is at most {@code window}. */
  CandidateRoutes(TransportProblem problem, double[] prices, double window) {
    this(problem, prices, window, null);
  }

  private CandidateRoutes(
      TransportProblem problem, double[] prices, double window, @Nullable CandidateRoutes kept) {
    this.problem = problem;
    this.prices = prices;
    first = new int[problem.sources() + 1];
    sinks = new int[2 * problem.sources() + problem.sinks()];
    excesses = new double[sinks.length];
    bound = Vectors.dot(prices, problem.targets());
    double[][] byTrait = new double[problem.traitCount()][problem.sinks()];
    for (int row = 0; row < prices.length; row++) {
      byTrait[row % byTrait.length][row / byTrait.length] = prices[row];
    }
    double[] net = new double[problem.sinks()];
    for (int source = 0; source < problem.sources(); source++) {
      double least = netCosts(source, byTrait, net);
      bound += problem.mass()[source] * least;
      list(source, net, least, window, kept);
    }
  }

  /** These routes at other prices, and with them any that those bring within the window. */
  CandidateRoutes widened(double[] newPrices, double window) {
    return new CandidateRoutes(problem, newPrices, window, this);
  }

  private double netCosts(int source, double[][] byTrait, double[] net) {
    float[] costs = problem.costs()[source];
    for (int sink = 0; sink < net.length; sink++) {
      net[sink] = costs[sink];
    }
    for (int trait = 0; trait < byTrait.length; trait++) {
      Vectors.add(net, -problem.traits()[source][trait], byTrait[trait]);
    }
    double least = Double.POSITIVE_INFINITY;
    for (double cost : net) {
      if (cost < least) {
        least = cost;
      }
    }
    return least;
  }

  private void list(
      int source, double[] net, double least, double window, @Nullable CandidateRoutes kept) {
    int route = first[source];
    if (route + net.length > sinks.length) {
      sinks = Arrays.copyOf(sinks, 2 * sinks.length);
      excesses = Arrays.copyOf(excesses, sinks.length);
    }
    int old = kept == null ? 0 : kept.first(source);
    for (int sink = 0; sink < net.length; sink++) {
      boolean listedBefore = kept != null && old < kept.end(source) && kept.sink(old) == sink;
      old += listedBefore ? 1 : 0;
      if (listedBefore || net[sink] - least <= window) {
        sinks[route] = sink;
        excesses[route++] = net[sink] - least;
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

  double excess(int route) {
    return excesses[route];
  }
}
