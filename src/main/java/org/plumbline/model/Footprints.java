package org.plumbline.model;

/**
 * Each unit's area and perimeter on the ground. The perimeter of a set of units is the sum of
 * theirs, less twice the borders they share.
 */
public final class Footprints {
  private final double[] squareMetres;
  private final double[] perimeterMetres;

  public Footprints(double[] squareMetres, double[] perimeterMetres) {
    this.squareMetres = squareMetres;
    this.perimeterMetres = perimeterMetres;
  }

  public double squareMetres(int unit) {
    return squareMetres[unit];
  }

  public double perimeterMetres(int unit) {
    return perimeterMetres[unit];
  }

  /** A shape's area over that of the circle with the same perimeter: 1 for a disc. */
  public static double polsbyPopper(double area, double perimeter) {
    return perimeter > 0 ? 4 * Math.PI * area / (perimeter * perimeter) : 0;
  }
}
