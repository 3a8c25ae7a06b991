package org.plumbline.geo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plumbline.model.Footprints;

/**
 * Finds the borders of units that overlap by more than the metre that {@link NearBorders} allows.
 *
 * <p>A pair is found when a point a metre inside one unit, at the middle or near an end of an edge
 * that no other unit shares, lies in the other. Their border is half the perimeter of their
 * intersection, so that their perimeters less twice their border is exactly their union's.
 */
final class OverlapBorders {
  /** An overlap with under this share of the smaller unit is a shared corner, unless it is long. */
  private static final double CORNER_SHARE = 0.01;

  /** The Polsby-Popper score of a strip about four times as long as it is wide. */
  private static final double STRIP_SCORE = 0.5;

  private final List<IndexedPointInAreaLocator> locators;
  private final STRtree index = new STRtree();

  private OverlapBorders(List<Geometry> shapes) {

    locators = shapes.stream().map(IndexedPointInAreaLocator::new).toList();
    IntStream.range(0, shapes.size())
        .forEach(unit -> index.insert(shapes.get(unit).getEnvelopeInternal(), unit));
  }

  static void find(List<Geometry> shapes, List<Edge> unshared, BorderLengths lengths) {
    OverlapBorders finder = new OverlapBorders(shapes);
    Set<List<Integer>> pairs = new HashSet<>();
    for (Edge edge : unshared) {
      for (int other : finder.unitsBehind(edge)) {
        if (pairs.add(List.of(Math.min(edge.unit(), other), Math.max(edge.unit(), other)))) {
          border(shapes.get(edge.unit()), shapes.get(other))
              .ifPresent(metres -> lengths.raiseTo(edge.unit(), other, metres));
        }
      }
    }
  }

  /** The other units that hold a point just inside this edge. */
  private List<Integer> unitsBehind(Edge edge) {
    Coordinate scale = Geodesy.metresPerDegree(edge.from().y);
    double east = (edge.to().x - edge.from().x) * scale.x;
    double north = (edge.to().y - edge.from().y) * scale.y;
    double length = Math.sqrt(east * east + north * north);
    double inward = NearBorders.NEAR_METRES / length;
    double[] stops =
        inward < 0.1 ? new double[] {2 * inward, 0.5, 1 - 2 * inward} : new double[] {0.5};
    List<Integer> found = new ArrayList<>();
    for (double along : stops) {
      // A ring keeps its inside on the right.
      Coordinate point =
          new Coordinate(
              edge.from().x + (along * east + inward * north) / scale.x,
              edge.from().y + (along * north - inward * east) / scale.y);
      index.query(
          new Envelope(point),
          item -> {
            if (item instanceof Integer other
                && other != edge.unit()
                && holds(other, point)
                && holds(edge.unit(), point)) {
              found.add(other);
            }
          });
    }
    return found;
  }

  private boolean holds(int unit, Coordinate point) {
    return locators.get(unit).locate(point) == org.locationtech.jts.geom.Location.INTERIOR;
  }

  /** Absent if they share only corners. Units that lie on top of each other get no length. */
  private static OptionalDouble border(Geometry one, Geometry other) {
    if (one.equalsExact(other)) {
      return OptionalDouble.of(0);
    }
    Geometry shared = OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION);
    double oneArea = Geodesy.squareMetres(one);
    double otherArea = Geodesy.squareMetres(other);
    if (2 * Geodesy.squareMetres(shared) > Math.max(oneArea, otherArea)) {
      return OptionalDouble.of(0);
    }
    double metres =
        Rings.polygons(shared).stream()
            .filter(part -> !isCorner(part, Math.min(oneArea, otherArea)))
            .mapToDouble(part -> Geodesy.perimeterMetres(part) / 2)
            .sum();
    return metres > 0 ? OptionalDouble.of(metres + lineMetres(shared)) : OptionalDouble.empty();
  }

  private static boolean isCorner(Polygon overlap, double unitArea) {
    double area = Geodesy.squareMetres(overlap);
    double perimeter = Geodesy.perimeterMetres(overlap);
    return area < CORNER_SHARE * unitArea
        && (perimeter / 2 <= NearBorders.STRETCH_METRES
            || Footprints.polsbyPopper(area, perimeter) > STRIP_SCORE);
  }

  /** The length along which the two outlines coincide without overlapping. */
  private static double lineMetres(Geometry shared) {
    double metres = 0;
    for (Object part : LineStringExtracter.getLines(shared)) {
      Coordinate[] line = ((Geometry) part).getCoordinates();
      for (int i = 1; i < line.length; i++) {
        metres += Geodesy.metres(line[i - 1], line[i]);
      }
    }
    return metres;
  }
}
