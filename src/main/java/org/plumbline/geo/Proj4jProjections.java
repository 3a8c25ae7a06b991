package org.plumbline.geo;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;

/** Converts coordinates by PROJ parameters, through Proj4J, which is quick to load. */
final class Proj4jProjections {
  private Proj4jProjections() {}

  static CoordinateReferenceSystem system(String parameters) {
    return new CRSFactory().createFromParameters(null, parameters);
  }

  /** To WGS 84 degrees; or to degrees on the system's own datum, if that has no shift. */
  static UnaryOperator<Coordinate> toDegrees(String parameters) {
    if (parameters.contains("+proj=eqdc")) {
      // Proj4J reads the parameters of an Albers projection, which has the same ones.
      UnaryOperator<Coordinate> inverse =
          new EquidistantConic(system(parameters.replace("=eqdc", "=aea")).getProjection());
      UnaryOperator<Coordinate> shift =
          toDegrees(
              parameters
                  .replace("=eqdc", "=longlat")
                  .replaceAll("\\+(l(at|on)_|[xy]_0|units|to_m)\\S+", ""));
      return point -> shift.apply(inverse.apply(point));
    }
    CoordinateReferenceSystem system = system(parameters);
    Ellipsoid earth = system.getDatum().getEllipsoid();
    CoordinateReferenceSystem target =
        system(
            system.getDatum().hasTransformToWGS84()
                ? "+proj=longlat +datum=WGS84"
                : "+proj=longlat +a=" + earth.getA() + " +b=" + earth.getB());
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(system, target);
    return point -> {
      ProjCoordinate degrees =
          transform.transform(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
      return new Coordinate(degrees.x, degrees.y);
    };
  }
}
