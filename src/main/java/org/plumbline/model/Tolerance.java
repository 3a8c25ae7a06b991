package org.plumbline.model;

/**
 * The margins within which a difference is floating-point error. A solver's own stopping rules stay
 * with the solver, and {@code verify} has margins of its own.
 */
public final class Tolerance {
  /** The relative error of a value that was summed once. */
  public static final double SUM = 1e-12;

  /** The relative error of a sum that a search has updated over millions of moves. */
  public static final double RUNNING_SUM = 1e-11;

  /** The relative difference within which two figures, computed in different ways, are equal. */
  public static final double FIGURE = 1e-9;

  /** A number of people so small that it is what a solver left over, and counts as nobody. */
  public static final double PEOPLE = 1e-6;

  private Tolerance() {}

  /** Whether the first is lower by more than the margin, which is relative for values above one. */
  public static boolean isLower(double value, double other, double margin) {
    return value < other - margin * Math.max(1, Math.abs(other));
  }
}
