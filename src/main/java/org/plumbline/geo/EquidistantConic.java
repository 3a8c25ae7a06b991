package org.plumbline.geo;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * The inverse of the equidistant conic projection, by the ellipsoidal formulas of Snyder's "Map
 * Projections: A Working Manual", chapter 16. Its series are good to a millimetre. Apache SIS lacks
 * this projection, and Proj4J ignores its parameters.
 */
final class EquidistantConic implements UnaryOperator<Coordinate> {
  private final Projection parameters;
  private final double radius;
  private final double eccentricitySquared;
  private final double[] series;
  private final double cone;
  private final double apexToEquator;

  EquidistantConic(Projection parameters) {
    this.parameters = parameters;
    radius = parameters.getEllipsoid().getA();
    eccentricitySquared = parameters.getEllipsoid().getEccentricitySquared();
    series = ProjectionMath.enfn(eccentricitySquared);
    double first = parameters.getProjectionLatitude1();
    double second = parameters.getProjectionLatitude2();
    cone =
        first == second
            ? StrictMath.sin(first)
            : (parallelRadius(first) - parallelRadius(second))
                / (meridianArc(second) - meridianArc(first));
    apexToEquator = parallelRadius(first) / cone + meridianArc(first);
  }

  /** From east and north in the system's unit to degrees. */
  @Override
  public Coordinate apply(Coordinate point) {
    double east = (point.x / parameters.getFromMetres() - parameters.getFalseEasting()) / radius;
    double north = (point.y / parameters.getFromMetres() - parameters.getFalseNorthing()) / radius;
    double towardsApex = apexToEquator - meridianArc(parameters.getProjectionLatitude()) - north;
    double sign = Math.signum(cone);
    double fromApex = sign * StrictMath.hypot(east, towardsApex);
    return new Coordinate(
        Math.toDegrees(
            parameters.getProjectionLongitude()
                + StrictMath.atan2(sign * east, sign * towardsApex) / cone),
        Math.toDegrees(
            ProjectionMath.inv_mlfn(apexToEquator - fromApex, eccentricitySquared, series)));
  }

  private double parallelRadius(double lat) {
    return ProjectionMath.msfn(StrictMath.sin(lat), StrictMath.cos(lat), eccentricitySquared);
  }

  private double meridianArc(double lat) {
    return ProjectionMath.mlfn(lat, StrictMath.sin(lat), StrictMath.cos(lat), series);
  }
}
