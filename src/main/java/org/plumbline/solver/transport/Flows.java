package org.plumbline.solver.transport;

/** How much mass takes each route of a shortlist. */
@SuppressWarnings("ArrayRecordComponent")
record Flows(CandidateRoutes routes, double[] amounts) {

  /** Divides each source's mass in proportion to these weights, which it overwrites. */
  static Flows inProportion(CandidateRoutes routes, double[] weights) {
    for (int source = 0; source < routes.problem().sources(); source++) {
      double total = 0;
      for (int route = routes.first(source); route < routes.end(source); route++) {
        total += weights[route];
      }
      for (int route = routes.first(source); route < routes.end(source); route++) {
        weights[route] = weights[route] / total * routes.problem().mass()[source];
      }
    }
    return new Flows(routes, weights);
  }

  /** The traits that each sink receives, laid out as the targets are. */
  double[] received() {
    return received(routes.problem().traits());
  }

  double[] received(double[][] traitsBySource) {
    double[] received = new double[routes.problem().targets().length];
    for (int source = 0; source < traitsBySource.length; source++) {
      double[] traits = traitsBySource[source];
      for (int route = routes.first(source); route < routes.end(source); route++) {
        int row = routes.sink(route) * traits.length;
        for (int trait = 0; trait < traits.length; trait++) {
          received[row + trait] += amounts[route] * traits[trait];
        }
      }
    }
    return received;
  }

  /** The targets, less what is received. */
  double[] shortfall() {
    return Vectors.along(routes.problem().targets(), -1, received());
  }

  double cost() {
    double cost = 0;
    for (int source = 0; source < routes.problem().sources(); source++) {
      for (int route = routes.first(source); route < routes.end(source); route++) {
        cost += amounts[route] * routes.problem().costs()[source][routes.sink(route)];
      }
    }
    return cost;
  }
}
