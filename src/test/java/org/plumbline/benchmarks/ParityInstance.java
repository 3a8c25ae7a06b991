package org.plumbline.benchmarks;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Tally;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;

/**
 * A study with fixed sizes, as the plain arrays that the baselines work on.
 *
 * @param costs by unit and site
 * @param shares by unit and group
 * @param sizes by site, as shares of everyone, like the units' {@code weights}
 */
@SuppressWarnings("ArrayRecordComponent")
record ParityInstance(
    double[][] costs, double[] weights, double[][] shares, double[] overall, double[] sizes) {

  static ParityInstance of(PlanContext context) {
    Units units = context.study().units();
    Travel travel = context.study().travel().orElseThrow();
    Tally tally = context.tally();
    int groups = units.groups().size();
    int[] sites = context.sites();
    return new ParityInstance(
        IntStream.range(0, units.count())
            .mapToObj(
                unit -> Arrays.stream(sites).mapToDouble(site -> travel.cost(unit, site)).toArray())
            .toArray(double[][]::new),
        vector(units.count(), unit -> units.people(unit) / tally.totalPeople()),
        IntStream.range(0, units.count())
            .mapToObj(
                unit ->
                    vector(groups, group -> units.groups().at(unit, group) / units.people(unit)))
            .toArray(double[][]::new),
        vector(groups, group -> tally.groupTotal(group) / tally.totalPeople()),
        vector(sites.length, site -> tally.people(sites[site]) / tally.totalPeople()));
  }

  private static double[] vector(int length, IntToDoubleFunction entry) {
    return IntStream.range(0, length).mapToDouble(entry).toArray();
  }
}
