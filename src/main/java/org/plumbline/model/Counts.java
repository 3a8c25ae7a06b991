package org.plumbline.model;

import java.util.List;

/** A table of people or votes: one row per unit, one named column per group or party. */
public final class Counts {
  public static final Counts NONE = new Counts(List.of(), new double[0][]);

  private final List<String> names;
  private final double[][] columns;

  /** Takes {@code columns[column][unit]}. */
  public Counts(List<String> names, double[][] columns) {
    this.names = List.copyOf(names);
    this.columns = columns;
  }

  public List<String> names() {
    return names;
  }

  /** The number of columns. */
  public int size() {
    return columns.length;
  }

  public boolean isEmpty() {
    return columns.length == 0;
  }

  public double at(int unit, int column) {
    return columns[column][unit];
  }

  /** The unit's sum over all columns. */
  public double sum(int unit) {
    double sum = 0;
    for (double[] column : columns) {
      sum += column[unit];
    }
    return sum;
  }
}
