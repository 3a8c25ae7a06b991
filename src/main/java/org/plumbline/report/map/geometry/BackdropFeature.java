package org.plumbline.report.map.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.plumbline.model.Backdrop;

/**
 * A road, river or outline beneath the districts.
 *
 * @param name empty when it has none
 * @param area whether it is a ring of a polygon; shells and holes run opposite ways
 */
public record BackdropFeature(String name, boolean area, Polyline line) {
  private static final double TOLERANCE_METRES = 3;
  private static final int POINT_BUDGET = 150_000;

  /** The backdrop's lines that lie near the units, longest first, up to a budget of points. */
  public static List<BackdropFeature> of(Backdrop backdrop, MapGeometry geometry, Envelope extent) {
    if (!geometry.isGeographic()) {
      return List.of();
    }
    Envelope near = extent.copy();
    near.expandBy(extent.maxExtent() / 4);
    double tolerance =
        Math.max(1, TOLERANCE_METRES / geometry.grid().metresPerCell(extent.getMinY()));
    List<Geometry> features = new ArrayList<>(backdrop.features());
    features.sort(Comparator.comparingDouble(feature -> -feature.getLength()));
    List<BackdropFeature> kept = new ArrayList<>();
    int points = 0;
    for (Geometry feature : features) {
      String name = feature.getUserData() instanceof String given ? given : "";
      boolean area = feature.getDimension() == 2;
      List<?> parts = LinearComponentExtracter.getLines(area ? feature.norm() : feature);
      for (Object part : parts) {
        Polyline line = onGrid((LineString) part, geometry.grid()).simplified(tolerance);
        if (line.size() > 1
            && points + line.size() <= POINT_BUDGET
            && near.intersects(line.bounds())) {
          kept.add(new BackdropFeature(name, area, line));
          points += line.size();
        }
      }
    }
    return kept;
  }

  private static Polyline onGrid(LineString line, MercatorGrid grid) {
    return new Polyline(
        Arrays.stream(line.getCoordinates())
            .mapToLong(corner -> grid.project(corner.x, corner.y).pack())
            .toArray());
  }
}
