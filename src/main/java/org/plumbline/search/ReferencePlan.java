package org.plumbline.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;

/**
 * The plan that moves are counted from, on its graph of weighted units. A unit's district here is
 * its <em>home</em>. A unit with no home takes no part in a search.
 */
public final class ReferencePlan {
  private final Neighbours graph;
  private final Assignment assignment;
  private final UnitWeights people;
  private final UnitWeights ones;
  private final double[] peopleIn;
  private final double[] unitsIn;

  /**
   * Takes each unit's people, and the number of district indices, which may include some that the
   * plan does not use.
   */
  public ReferencePlan(
      Neighbours graph, IntToDoubleFunction people, Assignment assignment, int districts) {
    this.graph = graph;
    this.assignment = assignment;
    this.people = new UnitWeights(graph.units(), people);
    ones = new UnitWeights(graph.units(), unit -> 1);
    peopleIn = this.people.byDistrict(assignment, districts);
    unitsIn = ones.byDistrict(assignment, districts);
  }

  public Neighbours graph() {
    return graph;
  }

  public Assignment assignment() {
    return assignment;
  }

  public int units() {
    return graph.units();
  }

  public int districts() {
    return peopleIn.length;
  }

  public int home(int unit) {
    return assignment.district(unit);
  }

  public UnitWeights people() {
    return people;
  }

  /** The weights whose sum counts units. */
  public UnitWeights ones() {
    return ones;
  }

  public double peopleIn(int district) {
    return peopleIn[district];
  }

  public int unitsIn(int district) {
    return (int) unitsIn[district];
  }

  public double totalPeople() {
    return Arrays.stream(peopleIn).sum();
  }

  public int placedUnits() {
    return (int) Arrays.stream(unitsIn).sum();
  }
}
