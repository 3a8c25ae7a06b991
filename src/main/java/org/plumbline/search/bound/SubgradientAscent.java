package org.plumbline.search.bound;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Good multipliers for a relaxation of any size, by subgradient ascent with shrinking steps, each
 * scaled by its row's running mean and mean square, as in Adam.
 *
 * <p>It comes near the best multipliers without reaching them, which only weakens the bound. On a
 * large study each step samples a different slice of the units.
 */
final class SubgradientAscent {
  private static final int STEPS = 3000;
  private static final double CHOICES_PER_STEP = 100_000;
  private static final double FIRST_STEP = 0.05;
  private static final double LAST_STEP = 0.0002;
  private static final double MEAN_DECAY = 0.9;
  private static final double MEAN_SQUARE_DECAY = 0.98;
  private static final double FORM_STEP_FACTOR = 3;
  private static final double LEAST_FORM_MULTIPLIER = 1e-6;

  private final LagrangianRelaxation relaxation;
  private final RelaxationRows rows;
  private final int forms;
  private final boolean largest;
  private final double[] multipliers;
  private final double[] scales;
  private final double[] mean;
  private final double[] meanSquare;

  SubgradientAscent(LagrangianRelaxation relaxation) {
    this.relaxation = relaxation;
    rows = relaxation.rows();
    forms = rows.forms();
    largest = relaxation.cost().combination() == LinearCost.Combination.LARGEST;
    multipliers = new double[rows.count()];
    scales = new double[multipliers.length];
    mean = new double[multipliers.length];
    meanSquare = new double[multipliers.length];
    for (int form = 0; form < forms; form++) {
      multipliers[form] = largest ? 1.0 / forms : Math.signum(start(form));
    }
    relaxation.project(multipliers);
    findScales();
  }

  private double start(int form) {
    return relaxation.cost().forms().get(form).start();
  }

  /** A row's scale is what the cost gains for each of its weight that moves when moving is free. */
  private void findScales() {
    double[] values = relaxation.solveSubproblem(multipliers, 0, 1);
    double gain =
        IntStream.range(0, forms)
            .mapToDouble(form -> multipliers[form] * (start(form) - values[form]))
            .sum();
    Arrays.fill(scales, 0, forms, 1);
    for (int weight = 0; weight < rows.weights().size(); weight++) {
      double scale = gain > 0 ? gain / Math.max(1, values[rows.moved(weight)]) : 0;
      scales[rows.moved(weight)] = scale;
      if (weight < RelaxationRows.SIZES) {
        Arrays.fill(scales, rows.gain(weight, 0), rows.gain(weight + 1, 0), scale);
      }
    }
  }

  double[] run() {
    int slices = (int) Math.ceil(relaxation.choices() / CHOICES_PER_STEP);
    for (int step = 0; step < STEPS; step++) {
      double[] values = relaxation.solveSubproblem(multipliers, step % slices, slices);
      double length = FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, (double) step / STEPS);
      if (largest) {
        stepForms(values, length);
      }
      for (int row = largest ? forms : 0; row < multipliers.length; row++) {
        stepRow(row, values[row], length);
      }
      relaxation.project(multipliers);
    }
    return multipliers;
  }

  /** A multiplicative-weights update of multipliers that sum to one, toward the largest forms. */
  private void stepForms(double[] values, double length) {
    double centre =
        IntStream.range(0, forms).mapToDouble(form -> multipliers[form] * values[form]).sum();
    double variance =
        IntStream.range(0, forms)
            .mapToDouble(
                form -> multipliers[form] * (values[form] - centre) * (values[form] - centre))
            .sum();
    for (int form = 0; form < forms; form++) {
      double direction =
          Math.max(-1, Math.min(1, direction(form, values[form] - centre, variance)));
      multipliers[form] =
          Math.max(
              LEAST_FORM_MULTIPLIER,
              multipliers[form] * (1 + FORM_STEP_FACTOR * length * direction));
    }
  }

  private void stepRow(int row, double value, double length) {
    double before = multipliers[row];
    double slope = value - bindingLimit(row, value);
    double after = before + length * scales[row] * direction(row, slope, slope * slope);
    // A multiplier stops at zero before it passes from its row's upper limit to the lower.
    boolean crosses = row >= forms && before * after < 0;
    multipliers[row] = crosses ? 0 : after;
    mean[row] = crosses ? 0 : mean[row];
  }

  private double bindingLimit(int row, double value) {
    if (multipliers[row] == 0) {
      return Math.max(rows.least(row), Math.min(rows.most(row), value));
    }
    return multipliers[row] > 0 ? rows.most(row) : rows.least(row);
  }

  private double direction(int row, double slope, double square) {
    mean[row] = MEAN_DECAY * mean[row] + (1 - MEAN_DECAY) * slope;
    meanSquare[row] = MEAN_SQUARE_DECAY * meanSquare[row] + (1 - MEAN_SQUARE_DECAY) * square;
    return meanSquare[row] > 0 ? mean[row] / Math.sqrt(meanSquare[row]) : 0;
  }
}
