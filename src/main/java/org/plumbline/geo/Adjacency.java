package org.plumbline.geo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.model.Neighbours;

/**
 * Finds which polygons are neighbours, and the length of each shared border on the ground.
 *
 * <p>Edges that two polygons both have are paired by hashing, which settles nearly all of a clean
 * map in linear time. The edges left over go to {@link NearBorders}, which sees no paired edge, so
 * two polygons are not neighbours across a third, however thin it is; and then to {@link
 * OverlapBorders}. It is exact where neighbours share their vertices. Shapes must be valid and in
 * degrees.
 */
public final class Adjacency {
  private record Ends(double fromX, double fromY, double toX, double toY) {
    Ends(Coordinate from, Coordinate to) {
      this(from.x, from.y, to.x, to.y);
    }

    /** The generated hash collides on regular grids, whose coordinates differ in few bits. */
    @Override
    public int hashCode() {
      return Long.hashCode(mix(mix(mix(mix(0, fromX), fromY), toX), toY));
    }

    private static long mix(long hash, double value) {
      return Long.rotateLeft((hash ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L, 29);
    }
  }

  private final Map<Ends, Edge> unpaired = new LinkedHashMap<>();
  private final List<Edge> repeated = new ArrayList<>();
  private final BorderLengths lengths = new BorderLengths();
  private int rings;

  private Adjacency() {}

  /**
   * Each pair once, with the lower index first.
   *
   * @param roundingMetres how far apart two lines may be that were one in the shapes' file
   */
  public static List<Neighbours.Border> borders(List<Geometry> shapes, double roundingMetres) {
    Adjacency adjacency = new Adjacency();
    forEachRing(shapes, adjacency::addRing);
    Map<Ends, List<Edge>> leftOver = new LinkedHashMap<>();
    Stream.concat(adjacency.unpaired.values().stream(), adjacency.repeated.stream())
        .forEach(
            edge ->
                leftOver
                    .computeIfAbsent(new Ends(edge.from(), edge.to()), ends -> new ArrayList<>(1))
                    .add(edge));
    adjacency.unpaired.clear();
    forEachRing(shapes, (ring, unit) -> adjacency.pairAgain(ring, unit, leftOver));
    List<Edge> unshared = leftOver.values().stream().flatMap(List::stream).toList();
    NearBorders.find(unshared, roundingMetres, adjacency.lengths);
    OverlapBorders.find(shapes, unshared, adjacency.lengths);
    return adjacency.lengths.borders();
  }

  private static void forEachRing(List<Geometry> shapes, ObjIntConsumer<Coordinate[]> action) {
    for (int unit = 0; unit < shapes.size(); unit++) {
      for (Coordinate[] ring : Rings.of(shapes.get(unit))) {
        action.accept(ring, unit);
      }
    }
  }

  /** Where units overlap, two may have the edge that a third has backwards; only one was paired. */
  private void pairAgain(Coordinate[] ring, int unit, Map<Ends, List<Edge>> leftOver) {
    for (int i = 1; i < ring.length; i++) {
      List<Edge> reversed = leftOver.remove(new Ends(ring[i], ring[i - 1]));
      if (reversed != null) {
        reversed.forEach(
            opposite ->
                lengths.add(opposite.unit(), unit, Geodesy.metres(opposite.from(), opposite.to())));
      }
    }
  }

  /** Rings all keep their inside on the right, so a neighbour has the same edge backwards. */
  private void addRing(Coordinate[] ring, int unit) {
    double along = 0;
    for (int i = 1; i < ring.length; i++) {
      double metres = Geodesy.metres(ring[i - 1], ring[i]);
      if (metres > 0) {
        Edge opposite = unpaired.remove(new Ends(ring[i], ring[i - 1]));
        if (opposite != null) {
          lengths.add(opposite.unit(), unit, metres);
        } else {
          Edge edge = new Edge(unit, rings, along, ring[i - 1], ring[i], i == ring.length - 1);
          if (unpaired.putIfAbsent(new Ends(ring[i - 1], ring[i]), edge) != null) {
            repeated.add(edge);
          }
        }
      }
      along += metres;
    }
    rings++;
  }
}
