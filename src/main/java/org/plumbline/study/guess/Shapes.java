package org.plumbline.study.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.index.strtree.STRtree;
import org.plumbline.format.table.DataTable;
import org.plumbline.geo.Crs;

/**
 * The shapes of a dataset in WGS 84. Nothing is known of one whose coordinate system is unknown.
 */
final class Shapes {
  private Shapes() {}

  /** Each row's shape, or its point if it has coordinates; no rows if it has neither. */
  static List<Geometry> of(Dataset dataset) {
    List<ColumnProfile> coordinates = dataset.coordinates();
    if (!coordinates.isEmpty()) {
      GeometryFactory factory = new GeometryFactory();
      return IntStream.range(0, dataset.rows())
          .mapToObj(
              row -> new Coordinate(coordinates.get(0).number(row), coordinates.get(1).number(row)))
          .<Geometry>map(
              point -> point.isValid() ? factory.createPoint(point) : factory.createPoint())
          .toList();
    }
    DataTable table = dataset.table();
    try {
      Crs crs = table.crs().map(Crs::parse).orElse(Crs.WGS_84);
      return IntStream.range(0, table.hasShapes() ? table.rows() : 0)
          .mapToObj(row -> crs.toWgs84(table.shape(row)))
          .toList();
    } catch (IllegalArgumentException unknownSystem) {
      return List.of();
    }
  }

  /** A point inside each row's shape. */
  static List<Geometry> points(Dataset dataset) {
    return of(dataset).stream().<Geometry>map(Geometry::getInteriorPoint).toList();
  }

  /** For each point, the rows of a map of zones that hold it. */
  static List<List<Integer>> rowsAt(List<Geometry> points, Dataset zones) {
    List<Geometry> shapes = of(zones);
    Map<Integer, PointOnGeometryLocator> locators = new HashMap<>();
    STRtree index = new STRtree();
    for (int row = 0; row < shapes.size(); row++) {
      if (shapes.get(row) instanceof Polygonal) {
        index.insert(shapes.get(row).getEnvelopeInternal(), row);
      }
    }
    return points.stream()
        .map(
            point -> {
              List<Integer> rows = new ArrayList<>();
              index.query(point.getEnvelopeInternal(), row -> rows.add((Integer) row));
              return rows.stream()
                  .filter(
                      row ->
                          locators
                                  .computeIfAbsent(
                                      row, at -> new IndexedPointInAreaLocator(shapes.get(at)))
                                  .locate(point.getCoordinate())
                              != Location.EXTERIOR)
                  .sorted()
                  .toList();
            })
        .toList();
  }
}
