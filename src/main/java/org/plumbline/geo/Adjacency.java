package org.plumbline.geo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.model.Neighbours;

/**
 * Finds which polygons are neighbours, and the length of each shared border on the ground.
 *
 * <p>Edges that two polygons both have are paired by hashing, which settles nearly all of a clean
 * map in linear time. The edges left over go to {@link NearBorders}. An edge that is paired is not
 * looked at again, so two polygons are not neighbours across a third, however thin it is. Shapes
 * must be valid and in degrees.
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

  /** Each pair once, with the lower index first. */
  public static List<Neighbours.Border> borders(List<Geometry> shapes) {
    Adjacency adjacency = new Adjacency();
    for (int unit = 0; unit < shapes.size(); unit++) {
      for (Coordinate[] ring : Rings.of(shapes.get(unit))) {
        adjacency.addRing(unit, ring);
      }
    }
    List<Edge> loose = new ArrayList<>(adjacency.unpaired.values());
    loose.addAll(adjacency.repeated);
    adjacency.unpaired.clear();
    NearBorders.find(loose, adjacency.lengths);
    return adjacency.lengths.borders();
  }

  /** Rings all keep their inside on the right, so a neighbour has the same edge backwards. */
  private void addRing(int unit, Coordinate[] ring) {
    double along = 0;
    for (int i = 1; i < ring.length; i++) {
      double metres = Ground.metres(ring[i - 1], ring[i]);
      if (metres > 0) {
        Edge twin = unpaired.remove(new Ends(ring[i], ring[i - 1]));
        if (twin != null) {
          lengths.add(twin.unit(), unit, metres);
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
