package org.plumbline.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds borders whose two sides do not share vertices: outlines that lie on one another for any
 * length, or run within a metre of each other for more than ten metres at a stretch.
 *
 * <p>Each edge is compared with those near it in a flat frame of its own, so tolerances are metres
 * on the ground anywhere. It is approximate: a border may come out a metre or so too long at each
 * end. A border is measured on the outline of the unit with the lower index.
 */
final class NearBorders {
  static final double NEAR_METRES = 1;
  static final double STRETCH_METRES = 10;

  /** Contact that is shorter than this many roundings is a shared corner. */
  private static final double CORNER_ROUNDINGS = 5;

  /** Part of a ring, in metres along it, that faces another unit; and how much of it touches. */
  private record Span(int other, double start, double end, double contact) {
    double length() {
      return end - start;
    }
  }

  private final STRtree index = new STRtree();
  private final BorderLengths lengths;

  private final double roundingMetres;

  private NearBorders(List<Edge> edges, double roundingMetres, BorderLengths lengths) {
    this.roundingMetres = roundingMetres;
    this.lengths = lengths;
    edges.forEach(edge -> index.insert(new Envelope(edge.from(), edge.to()), edge));
  }

  static void find(List<Edge> edges, double roundingMetres, BorderLengths lengths) {
    NearBorders finder = new NearBorders(edges, roundingMetres, lengths);
    edges.stream()
        .collect(Collectors.groupingBy(Edge::ring, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(finder::followRing);
  }

  private void followRing(List<Edge> ring) {
    Map<Integer, List<Span>> facing = new TreeMap<>();
    double circuit = Double.POSITIVE_INFINITY;
    for (Edge edge : ring) {
      Coordinate scale = Geodesy.metresPerDegree((edge.from().y + edge.to().y) / 2);
      Envelope surroundings = new Envelope(edge.from(), edge.to());
      surroundings.expandBy(NEAR_METRES / scale.x, NEAR_METRES / scale.y);
      index.query(
          surroundings,
          item -> {
            if (item instanceof Edge other && other.unit() > edge.unit()) {
              span(edge, other, scale)
                  .ifPresent(
                      span ->
                          facing
                              .computeIfAbsent(span.other(), unit -> new ArrayList<>())
                              .add(span));
            }
          });
      if (edge.closesRing()) {
        circuit = edge.along() + Geodesy.metres(edge.from(), edge.to());
      }
    }
    for (Map.Entry<Integer, List<Span>> entry : facing.entrySet()) {
      double metres = borderMetres(entry.getValue(), circuit);
      if (metres > 0) {
        lengths.add(ring.get(0).unit(), entry.getKey(), metres);
      }
    }
  }

  /** The part of {@code edge} that has {@code other} beside it, within a metre. */
  private Optional<Span> span(Edge edge, Edge other, Coordinate scale) {
    Coordinate axis = offset(edge.from(), edge.to(), scale);
    double length = Math.sqrt(axis.x * axis.x + axis.y * axis.y);
    Coordinate near = turn(offset(edge.from(), other.to(), scale), axis, length);
    Coordinate far = turn(offset(edge.from(), other.from(), scale), axis, length);
    // Outlines that face each other run in opposite directions.
    if (far.x <= near.x) {
      return Optional.empty();
    }
    double slope = (far.y - near.y) / (far.x - near.x);
    double start = Math.max(0, near.x);
    double end = Math.min(length, far.x);
    double widestGap =
        Math.max(
            Math.abs(near.y + slope * (start - near.x)), Math.abs(near.y + slope * (end - near.x)));
    if (widestGap > NEAR_METRES) {
      if (slope == 0) {
        return Optional.empty();
      }
      double crossing = near.x - near.y / slope;
      start = Math.max(start, crossing - NEAR_METRES / Math.abs(slope));
      end = Math.min(end, crossing + NEAR_METRES / Math.abs(slope));
    }
    return end > start
        ? Optional.of(
            new Span(
                other.unit(),
                edge.along() + start,
                edge.along() + end,
                widestGap <= roundingMetres ? end - start : 0))
        : Optional.empty();
  }

  private static Coordinate offset(Coordinate origin, Coordinate point, Coordinate scale) {
    return new Coordinate((point.x - origin.x) * scale.x, (point.y - origin.y) * scale.y);
  }

  /** The point as distances along the axis and to its left. */
  private static Coordinate turn(Coordinate point, Coordinate axis, double length) {
    return new Coordinate(
        (point.x * axis.x + point.y * axis.y) / length,
        (point.y * axis.x - point.x * axis.y) / length);
  }

  /** Joins spans into stretches, across the gaps that open at bends, and sums those that count. */
  private double borderMetres(List<Span> spans, double circuit) {
    spans.sort(Comparator.comparingDouble(Span::start).thenComparingDouble(Span::end));
    Deque<Span> stretches = new ArrayDeque<>();
    for (Span span : spans) {
      boolean continues =
          !stretches.isEmpty() && span.start() <= stretches.getLast().end() + 2 * NEAR_METRES;
      stretches.add(continues ? join(stretches.removeLast(), span, 0) : span);
    }
    if (stretches.size() > 1
        && stretches.getFirst().start() + circuit <= stretches.getLast().end() + 2 * NEAR_METRES) {
      stretches.add(join(stretches.removeLast(), stretches.removeFirst(), circuit));
    }
    return stretches.stream()
        .mapToDouble(
            stretch ->
                stretch.length() > STRETCH_METRES
                    ? stretch.length()
                    : stretch.contact() > CORNER_ROUNDINGS * roundingMetres ? stretch.contact() : 0)
        .sum();
  }

  private static Span join(Span first, Span next, double lap) {
    return new Span(
        first.other(),
        first.start(),
        Math.max(first.end(), next.end() + lap),
        first.contact() + next.contact());
  }
}
