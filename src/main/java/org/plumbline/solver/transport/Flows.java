package org.plumbline.solver.transport;

/** The mass on each candidate route. */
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

  /** The attributes that each sink receives, laid out as the targets are. */
  double[] received() {
    return received(routes.problem().attributes());
  }

  double[] received(double[][] attributesBySource) {
    double[] received = new double[routes.problem().targets().length];
    for (int source = 0; source < attributesBySource.length; source++) {
      double[] attributes = attributesBySource[source];
      for (int route = routes.first(source); route < routes.end(source); route++) {
        int row = routes.sink(route) * attributes.length;
        for (int attribute = 0; attribute < attributes.length; attribute++) {
          received[row + attribute] += amounts[route] * attributes[attribute];
        }
      }
    }
    return received;
  }

  /** The primal residual: the targets less what is received. */
  double[] residual() {
    return Vectors.plusScaled(routes.problem().targets(), -1, received());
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
