package org.plumbline.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;

/** The plans that a search may choose among, and how it gets from one to the next. Immutable. */
public final class SearchProblem {
  private static final int[] NO_DISTRICT = {};

  private final ReferencePlan reference;
  private final Assignment start;
  private final int[] usable;
  private final boolean[] isUsable;
  private final List<Constraint> constraints;
  private final List<MoveGenerator.Factory> moves;
  private final int[][] permitted;
  private final DistrictSizes sizes;

  /**
   * States a problem.
   *
   * @param start places the same units as the reference, and may break the constraints
   * @param usable the districts that may have units. One of the reference's that is not among them
   *     must close, and one that the reference does not use may open.
   * @param moves in the order in which they are offered each step
   */
  public SearchProblem(
      ReferencePlan reference,
      Assignment start,
      int[] usable,
      List<Constraint> constraints,
      List<MoveGenerator.Factory> moves) {
    if (!Arrays.equals(start.placed().toArray(), reference.assignment().placed().toArray())) {
      throw new IllegalArgumentException("The start and the reference place different units");
    }
    this.reference = reference;
    this.start = start;
    this.usable = Arrays.stream(usable).sorted().distinct().toArray();
    this.constraints = List.copyOf(constraints);
    this.moves = List.copyOf(moves);
    isUsable = new boolean[reference.districts()];
    Arrays.stream(usable).forEach(district -> isUsable[district] = true);
    permitted = new int[reference.units()][];
    Arrays.setAll(permitted, this::findPermitted);
    sizes = new DistrictSizes(reference.districts());
    constraints.forEach(constraint -> constraint.narrow(sizes));
    IntStream.range(0, isUsable.length)
        .filter(district -> !isUsable[district])
        .forEach(sizes::allowEmpty);
  }

  private int[] findPermitted(int unit) {
    if (!start.places(unit)) {
      return NO_DISTRICT;
    }
    int[] districts = usable;
    for (Constraint constraint : constraints) {
      districts = constraint.permitted(unit, districts);
    }
    return districts;
  }

  public SearchProblem startingAt(Assignment other) {
    return new SearchProblem(reference, other, usable, constraints, moves);
  }

  public ReferencePlan reference() {
    return reference;
  }

  public Assignment start() {
    return start;
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  List<MoveGenerator.Factory> moves() {
    return moves;
  }

  public boolean isUsable(int district) {
    return isUsable[district];
  }

  /** The usable districts that the reference leaves empty. */
  public int[] newDistricts() {
    return Arrays.stream(usable).filter(district -> reference.unitsIn(district) == 0).toArray();
  }

  /** The districts that the unit may be in, ascending. The array is shared: do not change it. */
  public int[] permitted(int unit) {
    return permitted[unit];
  }

  public boolean permits(int unit, int district) {
    int[] districts = permitted[unit];
    return districts.length == usable.length
        ? district != Assignment.UNASSIGNED && isUsable[district]
        : Arrays.binarySearch(districts, district) >= 0;
  }

  public DistrictSizes sizes() {
    return sizes;
  }

  /** The least cap that any constraint sets on these weights; positive infinity if none does. */
  public double movedCap(UnitWeights weights) {
    return constraints.stream()
        .flatMap(constraint -> constraint.relaxationRows().stream())
        .filter(row -> row.weights().equals(weights))
        .mapToDouble(MovedWeightCap::cap)
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  public int mostUnitsMoved() {
    return (int) Math.min(reference.placedUnits(), movedCap(reference.ones()));
  }
}
