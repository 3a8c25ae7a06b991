package org.plumbline.search.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.search.bound.LinearCost.Combination;

/**
 * Good prices for a relaxation of any size, with no solver: each rises while its row is over its
 * limit, in shrinking steps (subgradient ascent, with momentum and a step scaled for each row).
 *
 * <p>It comes near the best prices without reaching them, which only weakens the bound. On a large
 * study each step asks a different slice of the units.
 */
final class SubgradientAscent {
  private static final int STEPS = 3000;
  private static final double CHOICES_PER_STEP = 100_000;
  private static final double FIRST_STEP = 0.05;
  private static final double LAST_STEP = 0.0002;
  private static final double MOMENTUM = 0.9;
  private static final double MEMORY = 0.98;
  private static final double WEIGHT_PACE = 3;
  private static final double LEAST_WEIGHT = 1e-6;

  private final LagrangianRelaxation relaxation;
  private final int forms;
  private final boolean largest;
  private final double[] prices;
  private final double[] scales;
  private final double[] velocity;
  private final double[] meanSquare;

  SubgradientAscent(LagrangianRelaxation relaxation) {
    this.relaxation = relaxation;
    forms = relaxation.cost().forms().size();
    largest = relaxation.cost().combination() == Combination.LARGEST;
    prices = new double[relaxation.rows()];
    scales = new double[prices.length];
    velocity = new double[prices.length];
    meanSquare = new double[prices.length];
    for (int form = 0; form < forms; form++) {
      prices[form] = largest ? 1.0 / forms : Math.signum(start(form));
    }
    findScales();
  }

  private double start(int form) {
    return relaxation.cost().forms().get(form).start();
  }

  /**
   * A limit's price is on the scale of what a person, or a unit, gains by moving when it is free.
   */
  private void findScales() {
    double[] rows = relaxation.respond(prices, 0, 1);
    double gain =
        IntStream.range(0, forms)
            .mapToDouble(form -> prices[form] * (start(form) - rows[form]))
            .sum();
    double perPerson = gain > 0 ? gain / Math.max(1, rows[relaxation.movedPeopleRow()]) : 0;
    double perUnit = gain > 0 ? gain / rows[relaxation.movedUnitsRow()] : 0;
    Arrays.fill(scales, 0, forms, 1);
    Arrays.fill(scales, forms, relaxation.unitsRow(0), perPerson);
    Arrays.fill(scales, relaxation.unitsRow(0), scales.length, perUnit);
    scales[relaxation.movedPeopleRow()] = perPerson;
  }

  double[] run() {
    int slices = (int) Math.ceil(relaxation.choices() / CHOICES_PER_STEP);
    for (int step = 0; step < STEPS; step++) {
      double[] rows = relaxation.respond(prices, step % slices, slices);
      double length = FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, (double) step / STEPS);
      if (largest) {
        shiftWeights(rows, length);
      }
      for (int row = largest ? forms : 0; row < prices.length; row++) {
        stepPrice(row, rows[row], length);
      }
      relaxation.normalise(prices);
    }
    return prices;
  }

  /** Weights that sum to one move by factors, on one scale, toward the forms that are largest. */
  private void shiftWeights(double[] rows, double length) {
    double mean = IntStream.range(0, forms).mapToDouble(form -> prices[form] * rows[form]).sum();
    double square =
        IntStream.range(0, forms)
            .mapToDouble(form -> prices[form] * (rows[form] - mean) * (rows[form] - mean))
            .sum();
    for (int form = 0; form < forms; form++) {
      double pace = Math.max(-1, Math.min(1, pace(form, rows[form] - mean, square)));
      prices[form] = Math.max(LEAST_WEIGHT, prices[form] * (1 + WEIGHT_PACE * length * pace));
    }
  }

  private void stepPrice(int row, double value, double length) {
    double before = prices[row];
    double slope = value - limitThatBinds(row, value);
    double after = before + length * scales[row] * pace(row, slope, slope * slope);
    // A limit's price rests at zero before it passes from the upper limit to the lower.
    boolean crosses = row >= forms && before * after < 0;
    prices[row] = crosses ? 0 : after;
    velocity[row] = crosses ? 0 : velocity[row];
  }

  private double limitThatBinds(int row, double value) {
    if (prices[row] == 0) {
      return Math.max(relaxation.least(row), Math.min(relaxation.most(row), value));
    }
    return prices[row] > 0 ? relaxation.most(row) : relaxation.least(row);
  }

  private double pace(int row, double slope, double square) {
    velocity[row] = MOMENTUM * velocity[row] + (1 - MOMENTUM) * slope;
    meanSquare[row] = MEMORY * meanSquare[row] + (1 - MEMORY) * square;
    return meanSquare[row] > 0 ? velocity[row] / Math.sqrt(meanSquare[row]) : 0;
  }
}
