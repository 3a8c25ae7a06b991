package org.plumbline.synthetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.math.Vector2D;

/** A convex piece of land, bounded anticlockwise by stretches of street. */
final class Parcel {
  /** A stretch of a street, by distances along it. */
  record Side(Street street, double from, double to) {
    Vector2D start() {
      return street.at(from);
    }

    Vector2D end() {
      return street.at(to);
    }

    Vector2D run() {
      return end().subtract(start());
    }

    List<Vector2D> points() {
      return street.between(from, to);
    }
  }

  /** The two halves of a parcel, and the new street between them. */
  record Division(Parcel one, Parcel other, Street street) {}

  private final List<Side> sides;
  private final Vector2D centre;
  private final double area;

  private Parcel(List<Side> sides) {
    this.sides = sides;
    Vector2D origin = sides.get(0).start();
    Vector2D moment = new Vector2D(0, 0);
    double twiceArea = 0;
    for (Side side : sides) {
      Vector2D start = side.start().subtract(origin);
      Vector2D end = side.end().subtract(origin);
      double cross = start.getX() * end.getY() - start.getY() * end.getX();
      twiceArea += cross;
      moment = moment.add(start.add(end).multiply(cross));
    }
    area = twiceArea / 2;
    centre = origin.add(moment.divide(3 * twiceArea));
  }

  static Parcel square(double radius) {
    List<Vector2D> corners =
        IntStream.range(0, 4)
            .mapToObj(new Vector2D(radius, radius)::rotateByQuarterCircle)
            .toList();
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Street limit = new Street(corners.get(i), corners.get((i + 1) % 4), Street.Kind.LIMIT);
      sides.add(new Side(limit, 0, limit.length()));
    }
    return new Parcel(sides);
  }

  List<Side> sides() {
    return sides;
  }

  Vector2D centre() {
    return centre;
  }

  double area() {
    return area;
  }

  /** 1 north of the river, −1 south of it. */
  double bank() {
    return Math.signum(centre.getY());
  }

  /** How far the parcel extends along a direction of length one. */
  double extent(Vector2D direction) {
    var along = sides.stream().mapToDouble(side -> side.start().dot(direction)).summaryStatistics();
    return along.getMax() - along.getMin();
  }

  /** The direction of the longest side, which the parcel's streets follow. */
  Vector2D grain() {
    return sides.stream()
        .map(Side::run)
        .max(Comparator.comparingDouble(Vector2D::length))
        .orElseThrow()
        .normalize();
  }

  /**
   * Lays a street through a point inside, square to {@code across}. Each end keeps {@code snap}
   * clear of corners, and joins a junction that near, so that streets run on across others.
   */
  Division divide(Vector2D through, Vector2D across, double snap, Street.Kind kind) {
    ToDoubleFunction<Vector2D> beyond = point -> point.subtract(through).dot(across);
    int[] crossed =
        IntStream.range(0, sides.size())
            .filter(
                i ->
                    (beyond.applyAsDouble(sides.get(i).start()) > 0)
                        != (beyond.applyAsDouble(sides.get(i).end()) > 0))
            .toArray();
    Side first = sides.get(crossed[0]);
    Side second = sides.get(crossed[1]);
    double out = crossing(first, beyond, snap);
    double back = crossing(second, beyond, snap);
    Street street = new Street(first.street().at(out), second.street().at(back), kind);
    return new Division(
        half(crossed[0], out, crossed[1], back, new Side(street, street.length(), 0)),
        half(crossed[1], back, crossed[0], out, new Side(street, 0, street.length())),
        street);
  }

  private static double crossing(Side side, ToDoubleFunction<Vector2D> beyond, double snap) {
    double start = beyond.applyAsDouble(side.start());
    double exact =
        side.from()
            + (side.to() - side.from()) * start / (start - beyond.applyAsDouble(side.end()));
    double low = Math.min(side.from(), side.to());
    double high = Math.max(side.from(), side.to());
    double clear = Math.min(snap, (high - low) / 2);
    double wanted = Math.max(low + clear, Math.min(high - clear, exact));
    return side.street().snapped(wanted, 0.99 * clear);
  }

  private Parcel half(int firstSide, double from, int lastSide, double to, Side closing) {
    List<Side> kept = new ArrayList<>();
    kept.add(new Side(sides.get(firstSide).street(), from, sides.get(firstSide).to()));
    for (int i = (firstSide + 1) % sides.size(); i != lastSide; i = (i + 1) % sides.size()) {
      kept.add(sides.get(i));
    }
    kept.add(new Side(sides.get(lastSide).street(), sides.get(lastSide).from(), to));
    kept.add(closing);
    return new Parcel(kept);
  }
}
