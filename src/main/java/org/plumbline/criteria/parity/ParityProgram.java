package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.Travel;
import org.plumbline.solver.transport.TransportProblem;
import org.plumbline.work.Workers;

/**
 * The least-travel plan with exact parity, as a transport problem.
 *
 * <p>The sources are the peopled units, and their traits are their {@link
 * UnitComposition#coordinates}, of which each site must receive zero. Unless sizes are free, a last
 * trait counts heads, and each site must receive its room. Spare seats are one more source, which
 * travels for nothing.
 */
final class ParityProgram {
  private static final double NO_SPARE_SEATS = 1e-9;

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
    for (int unit : composition.peopled()) {
      sizes[context.assignment().district(unit)] += composition.size(unit);
    }
    sites = Arrays.stream(context.sites()).filter(site -> room(site) > 0).toArray();
  }

  PlanContext frame() {
    return context;
  }

  UnitComposition mix() {
    return composition;
  }

  /** The sites that may take anyone, which are the problem's sinks. The array is shared. */
  int[] sites() {
    return sites;
  }

  /** The most people that the site may take. */
  double room(int site) {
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

  /** The only table of units by sites. Floats halve it, and what is published is costed afresh. */
  float[][] costs(Workers workers) {
    return workers
        .map(composition.peopled().length, source -> costs(composition.peopled()[source]))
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
    double everyone = composition.everyone();
    double[] rooms =
        Arrays.stream(sites).mapToDouble(site -> Math.min(room(site), everyone)).toArray();
    double spare = countsHeads() ? Arrays.stream(rooms).sum() - everyone : 0;
    int[] units = composition.peopled();
    int sources = units.length + (spare > NO_SPARE_SEATS * everyone ? 1 : 0);
    float[][] costs = new float[sources][];
    double[] mass = new double[sources];
    double[][] traits = new double[sources][];
    for (int source = 0; source < sources; source++) {
      boolean isUnit = source < units.length;
      costs[source] = isUnit ? unitCosts[source] : new float[sites.length];
      mass[source] = isUnit ? composition.size(units[source]) : spare;
      traits[source] =
          Arrays.copyOf(isUnit ? composition.coordinates(units[source]) : new double[0], traits());
    }
    double[] targets = new double[sites.length * traits()];
    if (countsHeads()) {
      Arrays.stream(traits).forEach(ofSource -> ofSource[composition.dimensions()] = 1);
      IntStream.range(0, sites.length)
          .forEach(sink -> targets[sink * traits() + composition.dimensions()] = rooms[sink]);
    }
    return new TransportProblem(costs, mass, traits, targets, everyone / sites.length);
  }

  /** One site's weights by group, from the solver's prices. */
  double[] weights(double[] prices, int sink) {
    double[] own = Arrays.copyOfRange(prices, sink * traits(), (sink + 1) * traits());
    return composition.weights(own, countsHeads() ? own[composition.dimensions()] : 0);
  }

  private boolean countsHeads() {
    return settings.sizes() != Settings.Sizes.FREE;
  }

  private int traits() {
    return composition.dimensions() + (countsHeads() ? 1 : 0);
  }
}
