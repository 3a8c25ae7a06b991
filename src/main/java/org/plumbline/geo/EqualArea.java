package org.plumbline.geo;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.model.Location;

/**
 * Projects longitude and latitude to metres around a centre, keeping every area true.
 *
 * <p>This is Lambert's azimuthal equal-area projection of the WGS 84 ellipsoid. Lengths are true at
 * the centre, and within 0.1% up to 500 km from it. The centre must not be a pole.
 */
public final class EqualArea {
  private static final double POLAR_ZONE = Ground.zone(90);
  private static final double RADIUS = Math.sqrt(POLAR_ZONE);

  private final double centreLon;
  private final double centreSin;
  private final double centreCos;

  /** Undoes, at the centre, the distortion of mapping the ellipsoid to a sphere of equal area. */
  private final double stretch;

  public EqualArea(Location centre) {
    centreLon = centre.lon();
    centreSin = Ground.zone(centre.lat()) / POLAR_ZONE;
    centreCos = Math.sqrt(1 - centreSin * centreSin);
    stretch = Math.toDegrees(Ground.metresPerDegree(centre.lat()).x) / (RADIUS * centreCos);
  }

  /** Centred on the box that holds these shapes, of which one at least is not empty. */
  public static EqualArea around(List<Geometry> shapes) {
    Envelope box = new Envelope();
    shapes.forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
    return new EqualArea(new Location(box.centre().x, box.centre().y));
  }

  /** Metres east and north of the centre. */
  public Coordinate project(double lon, double lat) {
    double sin = Ground.zone(lat) / POLAR_ZONE;
    double cos = Math.sqrt(Math.max(0, 1 - sin * sin));
    double turn = Math.toRadians(lon - centreLon);
    double towards = cos * StrictMath.cos(turn);
    double scale = RADIUS * Math.sqrt(2 / (1 + centreSin * sin + centreCos * towards));
    return new Coordinate(
        scale * stretch * cos * StrictMath.sin(turn),
        scale / stretch * (centreCos * sin - centreSin * towards));
  }

  /** A copy of the shape, in metres. */
  public Geometry project(Geometry shape) {
    return Vertices.map(shape, point -> project(point.x, point.y));
  }
}
