package org.plumbline.search.recom;

/** From {@code least} to {@code most} people, both included. */
public record SizeRange(double least, double most) {
  /** A size exactly at a limit must not fall outside it by a rounding error. */
  private static final double SLACK = 1e-12;

  public static SizeRange around(double ideal, double tolerance) {
    return new SizeRange(ideal * (1 - tolerance - SLACK), ideal * (1 + tolerance + SLACK));
  }

  /** The least range that holds this one and so many people. */
  SizeRange stretchedTo(double people) {
    return new SizeRange(Math.min(least, people), Math.max(most, people));
  }

  public boolean contains(double people) {
    return people >= least && people <= most;
  }
}
