package org.plumbline.criteria.local.definition;

/**
 * A mutable set of cells that gives, in constant time, its size and shape after adding or removing
 * any one cell. It is not thread-safe.
 */
public final class WorkingCandidate {
  private final DeviatingGroupProblem problem;
  private final CellGraph graph;
  private final boolean[] inside;
  private final int[] neighboursInside;
  private final double[] borderInside;

  /** The members and the cells next to them, in no order, and each one's place in that list. */
  private final int[] vicinity;

  private final int[] vicinityIndex;
  private int vicinitySize;
  private int size;
  private double people;
  private double unhappy;
  private double area;
  private double perimeter;

  public WorkingCandidate(DeviatingGroupProblem problem) {
    this.problem = problem;
    graph = problem.graph();
    inside = new boolean[graph.cells()];
    neighboursInside = new int[graph.cells()];
    borderInside = new double[graph.cells()];
    vicinity = new int[graph.cells()];
    vicinityIndex = new int[graph.cells()];
  }

  /** Resets to exactly these cells, which also clears accumulated rounding error. */
  public void reset(int... cells) {
    for (int i = 0; i < vicinitySize; i++) {
      inside[vicinity[i]] = false;
      neighboursInside[vicinity[i]] = 0;
      borderInside[vicinity[i]] = 0;
    }
    vicinitySize = 0;
    size = 0;
    people = 0;
    unhappy = 0;
    area = 0;
    perimeter = 0;
    for (int cell : cells) {
      flip(cell);
    }
  }

  /** Adds the cell if it is outside, and removes it if it is inside. */
  public void flip(int cell) {
    int sign = sign(cell);
    size += sign;
    people += sign * graph.people(cell);
    unhappy += sign * problem.unhappy(cell);
    area += sign * graph.area(cell);
    perimeter = perimeterAfter(cell);
    inside[cell] = sign > 0;
    if (neighboursInside[cell] == 0) {
      setInVicinity(cell, sign > 0);
    }
    int[] neighbours = graph.neighbours(cell);
    double[] borders = graph.borders(cell);
    for (int i = 0; i < neighbours.length; i++) {
      int other = neighbours[i];
      neighboursInside[other] += sign;
      borderInside[other] += sign * borders[i];
      if (!inside[other] && neighboursInside[other] == (sign > 0 ? 1 : 0)) {
        setInVicinity(other, sign > 0);
      }
    }
  }

  private void setInVicinity(int cell, boolean near) {
    if (near) {
      vicinityIndex[cell] = vicinitySize;
      vicinity[vicinitySize++] = cell;
    } else {
      int last = vicinity[--vicinitySize];
      vicinity[vicinityIndex[cell]] = last;
      vicinityIndex[last] = vicinityIndex[cell];
      borderInside[cell] = 0;
    }
  }

  /** 1 if a flip would add the cell, and -1 if it would remove it. */
  public int sign(int cell) {
    return inside[cell] ? -1 : 1;
  }

  /** The perimeter that flipping the cell would leave. */
  public double perimeterAfter(int cell) {
    return perimeter + sign(cell) * (graph.perimeter(cell) - 2 * borderInside[cell]);
  }

  public boolean contains(int cell) {
    return inside[cell];
  }

  public int neighboursInside(int cell) {
    return neighboursInside[cell];
  }

  /** The number of cells that are members or next to one. */
  public int vicinitySize() {
    return vicinitySize;
  }

  public int vicinity(int index) {
    return vicinity[index];
  }

  /** The members, in no order. */
  public int[] cells() {
    int[] cells = new int[size];
    int found = 0;
    for (int i = 0; found < size; i++) {
      cells[found] = vicinity[i];
      found += inside[vicinity[i]] ? 1 : 0;
    }
    return cells;
  }

  public int size() {
    return size;
  }

  public double people() {
    return people;
  }

  public double unhappy() {
    return unhappy;
  }

  public double area() {
    return area;
  }

  public double perimeter() {
    return perimeter;
  }

  /** Whether its size and shape are those of a candidate. Connectedness is the caller's concern. */
  public boolean isAllowed() {
    return problem.rules().allows(people, area, perimeter);
  }

  public double strength() {
    return problem.rules().strength(unhappy, people);
  }
}
