package org.plumbline.solver.transport;

/**
 * The normal equations A D Aᵀ of a Newton step, with the sources' rows eliminated (a Schur
 * complement). Every step in this package solves them.
 *
 * <p>D holds a scaling for each route. When net costs fall, each flow changes by its scaling times
 * the amount by which its route's decrease exceeds the source's weighted mean decrease. That keeps
 * the sources' totals, so the only unknowns are the sinks' dual prices.
 */
final class NormalEquations {
  private final CandidateRoutes routes;
  private final TransportProblem problem;
  private final double[] scaling;

  NormalEquations(CandidateRoutes routes, double[] scaling) {
    this.routes = routes;
    this.scaling = scaling;
    problem = routes.problem();
  }

  /** The decrease in each route's net cost under this change of prices. */
  double[] costDecrease(double[] priceChange) {
    double[] costDecrease = new double[routes.size()];
    for (int source = 0; source < problem.sources(); source++) {
      double[] attributes = problem.attributes()[source];
      for (int route = routes.first(source); route < routes.end(source); route++) {
        int row = routes.sink(route) * attributes.length;
        double sum = 0;
        for (int attribute = 0; attribute < attributes.length; attribute++) {
          sum += priceChange[row + attribute] * attributes[attribute];
        }
        costDecrease[route] = sum;
      }
    }
    return costDecrease;
  }

  /** The change in each flow under these decreases in net cost. */
  double[] flowChange(double[] costDecrease) {
    double[] flowChange = new double[routes.size()];
    for (int source = 0; source < problem.sources(); source++) {
      // Scalings span many orders of magnitude. Measuring from the largest avoids cancellation.
      double origin = costDecrease[dominantRoute(source)];
      double weighted = 0;
      double total = 0;
      for (int route = routes.first(source); route < routes.end(source); route++) {
        weighted += scaling[route] * (costDecrease[route] - origin);
        total += scaling[route];
      }
      for (int route = routes.first(source); route < routes.end(source); route++) {
        flowChange[route] = scaling[route] * (costDecrease[route] - origin - weighted / total);
      }
    }
    return flowChange;
  }

  private int dominantRoute(int source) {
    int dominantRoute = routes.first(source);
    for (int route = dominantRoute + 1; route < routes.end(source); route++) {
      dominantRoute = scaling[route] > scaling[dominantRoute] ? route : dominantRoute;
    }
    return dominantRoute;
  }

  /**
   * Factors the map from a change of prices to the change in what the sinks receive.
   *
   * @param damping added to the diagonal
   * @param dropTolerance routes with less than this share of their source's largest scaling count
   *     on the diagonal only, which saves time and can only shorten the step
   */
  Cholesky factor(double[] damping, double dropTolerance) {
    BlockMatrix matrix = new BlockMatrix(problem.sinks(), problem.attributeCount());
    for (int source = 0; source < problem.sources(); source++) {
      if (routes.end(source) - routes.first(source) > 1) {
        add(source, matrix, dropTolerance);
      }
    }
    return new Cholesky(matrix.upperTriangle(damping));
  }

  private void add(int source, BlockMatrix matrix, double dropTolerance) {
    int dominantRoute = dominantRoute(source);
    double rest = 0;
    int[] kept = new int[routes.end(source) - routes.first(source)];
    int count = 0;
    for (int route = routes.first(source); route < routes.end(source); route++) {
      rest += route == dominantRoute ? 0 : scaling[route];
      if (scaling[route] > dropTolerance * scaling[dominantRoute]) {
        kept[count++] = route;
      }
    }
    double total = rest + scaling[dominantRoute];
    double[] outerProduct = matrix.outerProduct(problem.attributes()[source]);
    for (int route = routes.first(source); route < routes.end(source); route++) {
      double others = route == dominantRoute ? rest : total - scaling[route];
      matrix.add(
          routes.sink(route), routes.sink(route), scaling[route] * others / total, outerProduct);
    }
    for (int one = 0; one < count; one++) {
      double share = scaling[kept[one]] / total;
      for (int other = one + 1; other < count; other++) {
        matrix.add(
            routes.sink(kept[one]),
            routes.sink(kept[other]),
            -share * scaling[kept[other]],
            outerProduct);
      }
    }
  }
}
