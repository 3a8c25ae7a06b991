package org.plumbline.search.recom;

import org.plumbline.model.Tolerance;

/** From {@code least} to {@code most} people, both included. */
public record SizeRange(double least, double most) {
  /** A size exactly at a limit is inside it, whatever the rounding. */
  public static SizeRange around(double ideal, double tolerance) {
    return new SizeRange(
        ideal * (1 - tolerance - Tolerance.SUM), ideal * (1 + tolerance + Tolerance.SUM));
  }

  /** The least range that holds this one and so many people. */
  SizeRange stretchedTo(double people) {
    return new SizeRange(Math.min(least, people), Math.max(most, people));
  }

  public boolean contains(double people) {
    return people >= least && people <= most;
  }
}
