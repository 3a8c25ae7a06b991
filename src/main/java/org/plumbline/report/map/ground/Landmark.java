package org.plumbline.report.map.ground;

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
public record Landmark(String name, boolean area, Line line) {
  private static final double TOLERANCE_METRES = 3;
  private static final int POINT_BUDGET = 150_000;

  /** The backdrop's lines that lie near the units, longest first, for as long as there is room. */
  public static List<Landmark> of(Backdrop backdrop, Ground ground, Envelope extent) {
    if (!ground.isOnEarth()) {
      return List.of();
    }
    Envelope near = extent.copy();
    near.expandBy(extent.maxExtent() / 4);
    double tolerance =
        Math.max(1, TOLERANCE_METRES / ground.grid().metresPerCell(extent.getMinY()));
    List<Geometry> features = new ArrayList<>(backdrop.features());
    features.sort(Comparator.comparingDouble(feature -> -feature.getLength()));
    List<Landmark> landmarks = new ArrayList<>();
    int points = 0;
    for (Geometry feature : features) {
      String name = feature.getUserData() instanceof String given ? given : "";
      boolean area = feature.getDimension() == 2;
      List<?> parts = LinearComponentExtracter.getLines(area ? feature.norm() : feature);
      for (Object part : parts) {
        Line line = onGrid((LineString) part, ground.grid()).simplified(tolerance);
        if (line.size() > 1
            && points + line.size() <= POINT_BUDGET
            && near.intersects(line.bounds())) {
          landmarks.add(new Landmark(name, area, line));
          points += line.size();
        }
      }
    }
    return landmarks;
  }

  private static Line onGrid(LineString line, Grid grid) {
    return new Line(
        Arrays.stream(line.getCoordinates())
            .mapToLong(corner -> grid.spot(corner.x, corner.y).pack())
            .toArray());
  }
}
