package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Travel;
import org.plumbline.solver.transport.TransportProblem;
import org.plumbline.work.Workers;

/**
 * The least-travel plan with exact parity, as a transport problem.
 *
 * <p>The sources are the populated units, and their attributes are their {@link
 * UnitComposition#coordinates}, which must sum to zero at each site. Unless sizes are free, a last
 * attribute counts people, and must sum to each site's capacity. Spare seats are a dummy source
 * with zero costs.
 */
final class ParityProgram {

  private final PlanContext context;
  private final Travel travel;
  private final Settings.Parity settings;
  private final UnitComposition composition;
  private final double[] sizes;
  private final int[] sites;

  ParityProgram(PlanContext context, Travel travel) {
    this.context = context;
    this.travel = travel;
    settings = context.study().settings().parity();
    composition = new UnitComposition(context);
    sizes = new double[context.study().sites().size()];
    for (int unit : composition.populated()) {
      sizes[context.assignment().district(unit)] += composition.size(unit);
    }
    sites = Arrays.stream(context.sites()).filter(site -> capacity(site) > 0).toArray();
  }

  PlanContext context() {
    return context;
  }

  UnitComposition composition() {
    return composition;
  }

  /** The sites that may take anyone, which are the problem's sinks. The array is shared. */
  int[] sites() {
    return sites;
  }

  /** The most people that the site may take. */
  double capacity(int site) {
    return switch (settings.sizes()) {
      case FIXED -> sizes[site];
      case CAPACITY -> Math.max(sizes[site], context.seats(site));
      case FREE -> Double.POSITIVE_INFINITY;
    };
  }

  double cost(int unit, int site) {
    double trip = travel.cost(unit, site);
    return settings.squaredCost() ? trip * trip : trip;
  }

  /** The only table of units by sites. Floats halve its memory; published costs are recomputed. */
  float[][] costs(Workers workers) {
    return workers
        .map(composition.populated().length, source -> costs(composition.populated()[source]))
        .toArray(float[][]::new);
  }

  private float[] costs(int unit) {
    float[] costs = new float[sites.length];
    for (int sink = 0; sink < costs.length; sink++) {
      costs[sink] = (float) cost(unit, sites[sink]);
    }
    return costs;
  }

  TransportProblem problem(float[][] unitCosts) {
    double everyone = composition.totalSize();
    double[] capacities =
        Arrays.stream(sites).mapToDouble(site -> Math.min(capacity(site), everyone)).toArray();
    double spare = constrainsSizes() ? Arrays.stream(capacities).sum() - everyone : 0;
    int[] units = composition.populated();
    int sources = units.length + (spare > Tolerance.FIGURE * everyone ? 1 : 0);
    float[][] costs = new float[sources][];
    double[] mass = new double[sources];
    double[][] attributes = new double[sources][];
    for (int source = 0; source < sources; source++) {
      boolean isUnit = source < units.length;
      costs[source] = isUnit ? unitCosts[source] : new float[sites.length];
      mass[source] = isUnit ? composition.size(units[source]) : spare;
      attributes[source] =
          Arrays.copyOf(
              isUnit ? composition.coordinates(units[source]) : new double[0], attributes());
    }
    double[] targets = new double[sites.length * attributes()];
    if (constrainsSizes()) {
      Arrays.stream(attributes).forEach(ofSource -> ofSource[composition.dimensions()] = 1);
      IntStream.range(0, sites.length)
          .forEach(
              sink -> targets[sink * attributes() + composition.dimensions()] = capacities[sink]);
    }
    return new TransportProblem(costs, mass, attributes, targets, everyone / sites.length);
  }

  /** One site's weights by group, from the solver's prices. */
  double[] weights(double[] prices, int sink) {
    double[] own = Arrays.copyOfRange(prices, sink * attributes(), (sink + 1) * attributes());
    return composition.weights(own, constrainsSizes() ? own[composition.dimensions()] : 0);
  }

  private boolean constrainsSizes() {
    return settings.sizes() != Settings.Sizes.FREE;
  }

  private int attributes() {
    return composition.dimensions() + (constrainsSizes() ? 1 : 0);
  }
}
