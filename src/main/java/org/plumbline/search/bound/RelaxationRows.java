package org.plumbline.search.bound;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.search.DistrictSizes;
import org.plumbline.search.MovedWeightCap;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.UnitWeights;

/**
 * The rows of a relaxation, with their ranges. First comes one for each of the cost's forms. Then,
 * for people and for units, one for each district's net gain. Last comes one for each cap on the
 * weight that moves, of which people and units are again the first two.
 */
final class RelaxationRows {
  /** How many of the {@link #weights} have a row for each district. */
  static final int SIZES = 2;

  static final int PEOPLE = 0;
  static final int UNITS = 1;

  private final int forms;
  private final int districts;
  private final List<UnitWeights> weights;
  private final double[] least;
  private final double[] most;

  RelaxationRows(int forms, SearchProblem problem) {
    ReferencePlan reference = problem.reference();
    this.forms = forms;
    districts = reference.districts();
    weights =
        Stream.concat(
                Stream.of(reference.people(), reference.ones()),
                problem.constraints().stream()
                    .flatMap(constraint -> constraint.relaxationRows().stream())
                    .map(MovedWeightCap::weights))
            .distinct()
            .toList();
    least = new double[moved(weights.size())];
    most = new double[least.length];
    for (int weight = 0; weight < weights.size(); weight++) {
      double cap = problem.movedCap(weights.get(weight));
      most[moved(weight)] =
          Double.isFinite(cap)
              ? cap
              : reference.assignment().placed().mapToDouble(weights.get(weight)::of).sum();
    }
    DistrictSizes sizes = problem.sizes();
    for (int district = 0; district < districts; district++) {
      double people = reference.peopleIn(district);
      int units = reference.unitsIn(district);
      limitGain(
          PEOPLE,
          district,
          sizes.leastPeople(district) - people,
          sizes.mostPeople(district) - people);
      limitGain(
          UNITS, district, sizes.fewestUnits(district) - units, sizes.mostUnits(district) - units);
    }
  }

  private void limitGain(int size, int district, double lowest, double highest) {
    least[gain(size, district)] = lowest;
    most[gain(size, district)] = Math.min(highest, most[moved(size)]);
  }

  int count() {
    return least.length;
  }

  int forms() {
    return forms;
  }

  List<UnitWeights> weights() {
    return weights;
  }

  /** The row of a district's gain in one of the first {@link #SIZES} weights. */
  int gain(int size, int district) {
    return forms + size * districts + district;
  }

  /** The row of the total of one of the weights that is away from home. */
  int moved(int weight) {
    return forms + SIZES * districts + weight;
  }

  /** The least that a row may be; zero for a form's. */
  double least(int row) {
    return least[row];
  }

  double most(int row) {
    return most[row];
  }
}
