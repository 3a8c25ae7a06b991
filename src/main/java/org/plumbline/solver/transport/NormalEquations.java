package org.plumbline.solver.transport;

/**
 * How flows respond to prices, to first order: the linear system behind every step in this package.
 *
 * <p>Each route has a conductance. When some routes of a source gain in appeal, its mass shifts
 * toward them: each flow changes by its conductance times its gain over the source's weighted mean.
 * That keeps the sources' totals, so the only unknowns are the prices.
 */
final class NormalEquations {
  private final CandidateRoutes routes;
  private final TransportProblem problem;
  private final double[] conductances;

  NormalEquations(CandidateRoutes routes, double[] conductances) {
    this.routes = routes;
    this.conductances = conductances;
    problem = routes.problem();
  }

  /** What each route gains in appeal by this change of prices. */
  double[] appeal(double[] priceChange) {
    double[] appeal = new double[routes.size()];
    for (int source = 0; source < problem.sources(); source++) {
      double[] traits = problem.traits()[source];
      for (int route = routes.first(source); route < routes.end(source); route++) {
        int row = routes.sink(route) * traits.length;
        double sum = 0;
        for (int trait = 0; trait < traits.length; trait++) {
          sum += priceChange[row + trait] * traits[trait];
        }
        appeal[route] = sum;
      }
    }
    return appeal;
  }

  /** The change in each flow. */
  double[] shift(double[] appeal) {
    double[] shift = new double[routes.size()];
    for (int source = 0; source < problem.sources(); source++) {
      // Conductances span many orders of magnitude. Measuring from the widest route keeps digits.
      double origin = appeal[widest(source)];
      double weighted = 0;
      double total = 0;
      for (int route = routes.first(source); route < routes.end(source); route++) {
        weighted += conductances[route] * (appeal[route] - origin);
        total += conductances[route];
      }
      for (int route = routes.first(source); route < routes.end(source); route++) {
        shift[route] = conductances[route] * (appeal[route] - origin - weighted / total);
      }
    }
    return shift;
  }

  private int widest(int source) {
    int widest = routes.first(source);
    for (int route = widest + 1; route < routes.end(source); route++) {
      widest = conductances[route] > conductances[widest] ? route : widest;
    }
    return widest;
  }

  /**
   * Factors the map from a change of prices to the change in what the sinks receive.
   *
   * @param damping added to the diagonal
   * @param faint routes with less than this share of their source's widest conductance count on the
   *     diagonal only, which saves time and can only shorten the step
   */
  Cholesky factor(double[] damping, double faint) {
    BlockMatrix matrix = new BlockMatrix(problem.sinks(), problem.traitCount());
    for (int source = 0; source < problem.sources(); source++) {
      if (routes.end(source) - routes.first(source) > 1) {
        add(source, matrix, faint);
      }
    }
    return new Cholesky(matrix.upperTriangle(damping));
  }

  private void add(int source, BlockMatrix matrix, double faint) {
    int widest = widest(source);
    double rest = 0;
    int[] strong = new int[routes.end(source) - routes.first(source)];
    int count = 0;
    for (int route = routes.first(source); route < routes.end(source); route++) {
      rest += route == widest ? 0 : conductances[route];
      if (conductances[route] > faint * conductances[widest]) {
        strong[count++] = route;
      }
    }
    double total = rest + conductances[widest];
    double[] square = matrix.outerSquare(problem.traits()[source]);
    for (int route = routes.first(source); route < routes.end(source); route++) {
      double others = route == widest ? rest : total - conductances[route];
      matrix.add(
          routes.sink(route), routes.sink(route), conductances[route] * others / total, square);
    }
    for (int one = 0; one < count; one++) {
      double share = conductances[strong[one]] / total;
      for (int other = one + 1; other < count; other++) {
        matrix.add(
            routes.sink(strong[one]),
            routes.sink(strong[other]),
            -share * conductances[strong[other]],
            square);
      }
    }
  }
}
