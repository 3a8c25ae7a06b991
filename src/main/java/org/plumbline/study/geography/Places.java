package org.plumbline.study.geography;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.model.Location;

/**
 * Where some units, sites or zones are, in WGS 84.
 *
 * @param polygons valid, and empty for an item that has none
 */
public record Places(List<Optional<Location>> points, List<Geometry> polygons) {
  public static Places nowhere(int items) {
    return new Places(
        Collections.nCopies(items, Optional.empty()),
        Collections.nCopies(items, new GeometryFactory().createPolygon()));
  }

  public boolean hasPoints() {
    return points.stream().anyMatch(Optional::isPresent);
  }

  boolean hasPolygons() {
    return polygons.stream().anyMatch(polygon -> !polygon.isEmpty());
  }

  /** The item's polygon, else its point, else empty geometry. */
  public Geometry extent(int item) {
    return polygons.get(item).isEmpty() ? point(item) : polygons.get(item);
  }

  /** The item's point as geometry; empty if it has none. */
  public Geometry point(int item) {
    GeometryFactory factory = polygons.get(item).getFactory();
    return points
        .get(item)
        .map(point -> factory.createPoint(new Coordinate(point.lon(), point.lat())))
        .orElseGet(factory::createPoint);
  }
}
