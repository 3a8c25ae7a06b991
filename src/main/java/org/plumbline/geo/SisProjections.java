package org.plumbline.geo;

import java.text.ParseException;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.locationtech.jts.geom.Coordinate;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** Reads any well-known text through Apache SIS, which is complete but slow to load. */
final class SisProjections {
  /** Held, since a logger that is collected forgets its level. */
  private static final Logger LOG = Logger.getLogger("org.apache.sis");

  static {
    // It would warn that it has no EPSG database, which well-known text does not need.
    LOG.setLevel(Level.OFF);
  }

  private SisProjections() {}

  /** From east and north in the system to longitude and latitude in WGS 84. */
  static UnaryOperator<Coordinate> toDegrees(String text) {
    try {
      WKTFormat format = new WKTFormat();
      // WKT1_COMMON_UNITS would take a false easting in feet for metres.
      format.setConvention(Convention.WKT1);
      CoordinateReferenceSystem flat =
          format.parseObject(EsriDialect.standardised(text))
                  instanceof CoordinateReferenceSystem system
              ? CRS.getHorizontalComponent(system)
              : null;
      if (flat == null) {
        throw new IllegalArgumentException("it is not tied to the Earth");
      }
      Wkt wkt = Wkt.parse(text);
      // Without a shift, SIS would still change the ellipsoid, which moves a sphere's points 20 km.
      CoordinateReferenceSystem own = flat instanceof ProjectedCRS map ? map.getBaseCRS() : flat;
      boolean keepsDatum = !wkt.hasShift() && own instanceof GeographicCRS;
      MathTransform transform =
          CRS.findOperation(
                  AbstractCRS.castOrCopy(flat).forConvention(AxesConvention.DISPLAY_ORIENTED),
                  keepsDatum
                      ? AbstractCRS.castOrCopy(own).forConvention(AxesConvention.NORMALIZED)
                      : CommonCRS.WGS84.normalizedGeographic(),
                  null)
              .getMathTransform();
      double meridian = keepsDatum ? CRS.getGreenwichLongitude((GeographicCRS) own) : 0;
      // South Africa's files hold westings and southings.
      int sign =
          wkt.find("PROJECTION")
                  .or(() -> wkt.find("METHOD"))
                  .filter(method -> method.name().endsWith("southorientated"))
                  .isPresent()
              ? -1
              : 1;
      return point -> {
        Coordinate degrees = apply(transform, new Coordinate(sign * point.x, sign * point.y));
        return new Coordinate(degrees.x + meridian, degrees.y);
      };
    } catch (ParseException | FactoryException fault) {
      throw new IllegalArgumentException("its projection is not one that Plumbline knows", fault);
    }
  }

  private static Coordinate apply(MathTransform transform, Coordinate point) {
    double[] ordinates = {point.x, point.y};
    try {
      transform.transform(ordinates, 0, ordinates, 0, 1);
    } catch (TransformException fault) {
      throw new IllegalArgumentException("a point is off the Earth", fault);
    }
    return new Coordinate(ordinates[0], ordinates[1]);
  }
}
