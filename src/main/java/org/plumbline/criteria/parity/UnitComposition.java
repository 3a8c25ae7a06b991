package org.plumbline.criteria.parity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.Tally;
import org.plumbline.model.Units;

/**
 * The composition of the populated units, in the groups that {@code ideal-parity} must balance.
 *
 * <p>A district has parity when its units' deviations from the overall shares sum to zero. Those
 * deviations are linearly dependent, and tiny for a rare group. Their principal components, scaled
 * to unit variance (PCA whitening), state the same condition and are well conditioned.
 */
final class UnitComposition {
  /** A component with less variance than this is rounding, or a redundancy among the groups. */
  private static final double NO_VARIANCE = 1e-14;

  private final Units units;
  private final List<Settings.Coalition> groups;
  private final int[] populated;
  private final double[] overall;
  private final List<double[]> components = new ArrayList<>();

  UnitComposition(PlanContext context) {
    units = context.study().units();
    Tally tally = context.tally();
    List<Settings.Coalition> merged = context.study().settings().parity().merged();
    groups =
        !merged.isEmpty()
            ? merged
            : Arrays.stream(tally.groups())
                .mapToObj(
                    group ->
                        new Settings.Coalition(units.groups().names().get(group), List.of(group)))
                .toList();
    populated =
        IntStream.range(0, units.count())
            .filter(unit -> context.assignment().places(unit) && size(unit) > 0)
            .toArray();
    overall =
        groups.stream()
            .mapToDouble(
                group ->
                    group.groups().stream().mapToDouble(tally::groupTotal).sum()
                        / tally.totalMembers())
            .toArray();
    findComponents();
  }

  private void findComponents() {
    DMatrixRMaj covariance = new DMatrixRMaj(groups.size(), groups.size());
    double totalSize = totalSize();
    for (int unit : populated) {
      DMatrixRMaj deviation = new DMatrixRMaj(deviation(unit));
      CommonOps_DDRM.multAddTransB(size(unit) / totalSize, deviation, deviation, covariance);
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(groups.size(), true, true);
    if (!eigen.decompose(covariance)) {
      throw new IllegalStateException("The groups' covariance has no eigenvectors");
    }
    for (int index = 0; index < groups.size(); index++) {
      double[] axis = eigen.getEigenVector(index).data;
      // Rounding over many units moves a zero eigenvalue too far, so the variance is recomputed.
      double variance =
          Arrays.stream(populated)
                  .mapToDouble(unit -> size(unit) * square(dot(axis, deviation(unit))))
                  .sum()
              / totalSize;
      if (variance > NO_VARIANCE) {
        components.add(Arrays.stream(axis).map(loading -> loading / Math.sqrt(variance)).toArray());
      }
    }
  }

  private static double square(double value) {
    return value * value;
  }

  List<Settings.Coalition> groups() {
    return groups;
  }

  /** The units that the audited plan places and that have anyone. The array is shared. */
  int[] populated() {
    return populated;
  }

  /** Every member of a group takes a seat, even where the groups sum above the population. */
  double size(int unit) {
    return Math.max(units.people(unit), units.groups().sum(unit));
  }

  double totalSize() {
    return Arrays.stream(populated).mapToDouble(this::size).sum();
  }

  double members(int unit, int group) {
    double members = 0;
    for (int original : groups.get(group).groups()) {
      members += units.groups().at(unit, original);
    }
    return members;
  }

  double overallShare(int group) {
    return overall[group];
  }

  /** Each group's members beyond its overall share of the unit's members, per person. */
  double[] deviation(int unit) {
    double[] deviation = new double[overall.length];
    Arrays.setAll(
        deviation,
        group -> (members(unit, group) - overall[group] * units.groups().sum(unit)) / size(unit));
    return deviation;
  }

  int dimensions() {
    return components.size();
  }

  /** The unit's deviation, in principal components. */
  double[] coordinates(int unit) {
    double[] deviation = deviation(unit);
    return components.stream().mapToDouble(component -> dot(component, deviation)).toArray();
  }

  /** The weights by group that put these prices on the components, and average {@code mean}. */
  double[] weights(double[] prices, double mean) {
    double[] weights = new double[overall.length];
    for (int index = 0; index < components.size(); index++) {
      for (int group = 0; group < weights.length; group++) {
        weights[group] += prices[index] * components.get(index)[group];
      }
    }
    double shift = mean - mean(weights);
    return Arrays.stream(weights).map(weight -> weight + shift).toArray();
  }

  /** The weight of a person of the overall composition. */
  double mean(double[] weights) {
    return dot(overall, weights);
  }

  /** The weight of a person of this composition. */
  double weightOf(double[] deviation, double[] weights) {
    return mean(weights) + dot(deviation, weights);
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int index = 0; index < first.length; index++) {
      sum += first[index] * second[index];
    }
    return sum;
  }
}
