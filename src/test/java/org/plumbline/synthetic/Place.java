package org.plumbline.synthetic;

import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.math.Vector2D;
import org.plumbline.model.Assignment;
import org.plumbline.model.Location;
import org.plumbline.model.Neighbours;

/** An invented map: its blocks, which of them are neighbours, and its roads and river. */
final class Place {
  private record Edge(Vector2D from, Vector2D to) {}

  private final Terrain terrain;
  private final StreetPlan plan;
  private final List<Parcel> blocks;
  private final List<Neighbours.Border> bridges = new ArrayList<>();
  private final Neighbours neighbours;

  /** It may have a few blocks fewer than asked: one that the limits cut off is dropped. */
  Place(Terrain terrain, ToDoubleFunction<Vector2D> density, int wanted, Random random) {
    this.terrain = terrain;
    plan = new StreetPlan(terrain, density, wanted, random);
    List<Parcel> all = plan.blocks();
    List<int[]> pieces = link(all, new ArrayList<>()).pieces(new Assignment(new int[all.size()]));
    int[] mainland = Collections.max(pieces, Comparator.comparingInt(piece -> piece.length));
    blocks = Arrays.stream(mainland).sorted().mapToObj(all::get).toList();
    neighbours = link(blocks, bridges);
  }

  private Neighbours link(List<Parcel> parcels, List<Neighbours.Border> crossings) {
    List<Neighbours.Border> borders = new ArrayList<>();
    Map<Edge, Integer> unmatched = new HashMap<>();
    for (int block = 0; block < parcels.size(); block++) {
      for (Parcel.Side side : parcels.get(block).sides()) {
        boolean water = side.street().kind() == Street.Kind.RIVER && terrain.riverWidth() > 0;
        List<Vector2D> points = side.points();
        for (int i = 1; i < points.size(); i++) {
          Vector2D from = points.get(i - 1);
          Vector2D to = points.get(i);
          Integer facing = unmatched.remove(new Edge(/* from= */ to, /* to= */ from));
          if (facing == null) {
            unmatched.put(new Edge(from, to), block);
          } else if (!water) {
            borders.add(new Neighbours.Border(facing, block, 0));
          } else if (plan.isBridge(from) || plan.isBridge(to)) {
            crossings.add(new Neighbours.Border(facing, block, 0));
          }
        }
      }
    }
    borders.addAll(crossings);
    return new Neighbours(parcels.size(), borders);
  }

  int size() {
    return blocks.size();
  }

  /** On the flat plan. */
  Vector2D centre(int block) {
    return blocks.get(block).centre();
  }

  double area(int block) {
    return blocks.get(block).area();
  }

  Location location(int block) {
    return terrain.locate(centre(block), blocks.get(block).bank());
  }

  int nearest(Vector2D point) {
    return IntStream.range(0, size())
        .boxed()
        .min(Comparator.comparingDouble(block -> centre(block).distance(point)))
        .orElseThrow();
  }

  Neighbours neighbours() {
    return neighbours;
  }

  /** The neighbours that share no border, since the river lies between them. */
  List<Neighbours.Border> bridges() {
    return bridges;
  }

  /** A closed ring, anticlockwise. */
  List<Location> outline(int block) {
    Parcel parcel = blocks.get(block);
    List<Location> ring = new ArrayList<>();
    for (Parcel.Side side : parcel.sides()) {
      side.points().stream()
          .skip(1)
          .forEach(point -> ring.add(terrain.locate(point, parcel.bank())));
    }
    ring.add(ring.get(0));
    return ring;
  }

  /** The main roads, where they run within the limits. One that has a bridge ends in midstream. */
  List<List<Location>> roads() {
    List<List<Location>> roads = new ArrayList<>();
    for (Street street : plan.streets(Street.Kind.MAIN)) {
      double bank =
          Math.signum(
              street.between(0, street.length()).stream().mapToDouble(Vector2D::getY).sum());
      roads.add(
          within(street, 1).stream()
              .map(point -> terrain.locate(point, plan.isBridge(point) ? 0 : bank))
              .toList());
    }
    return roads.stream().filter(road -> road.size() > 1).toList();
  }

  /** A closed ring around the water, which runs on a little past the limits. */
  List<Location> river() {
    List<Vector2D> course = within(plan.streets(Street.Kind.RIVER).get(0), 1.12);
    List<Location> ring = new ArrayList<>();
    course.forEach(point -> ring.add(terrain.shore(point, 1)));
    for (int i = course.size() - 1; i >= 0; i--) {
      ring.add(terrain.shore(course.get(i), -1));
    }
    ring.add(ring.get(0));
    return ring;
  }

  /** The street's first stretch inside the limits, were they so many times as wide. */
  private List<Vector2D> within(Street street, double margin) {
    Predicate<Vector2D> inside = point -> terrain.contains(point.divide(margin));
    return street.between(0, street.length()).stream()
        .dropWhile(inside.negate())
        .takeWhile(inside)
        .toList();
  }
}
