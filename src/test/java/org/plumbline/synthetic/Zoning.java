package org.plumbline.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.math.Vector2D;
import org.plumbline.model.Neighbours;

/** Draws connected zones around seats, each block going to the seat that it reaches soonest. */
final class Zoning {
  /** How many times its length a step between two neighbouring blocks counts for. */
  @FunctionalInterface
  interface Friction {
    Friction NONE = (from, to) -> 1;

    double between(int from, int to);
  }

  private record Arrival(int block, int zone, double distance) {}

  private final Place place;
  private final double[] people;

  Zoning(Place place, double[] people) {
    this.place = place;
    this.people = people;
  }

  /** Distinct blocks, each at the heart of about as many people as the others. */
  int[] seats(int count) {
    List<Integer> seats = new ArrayList<>();
    halve(IntStream.range(0, place.size()).boxed().toList(), count, seats);
    int[] spread = seats.stream().mapToInt(Integer::intValue).toArray();
    int[] zoneOf = grow(spread, Friction.NONE, 4);
    return IntStream.range(0, place.size())
        .boxed()
        .collect(Collectors.groupingBy(block -> zoneOf[block], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .mapToInt(this::heart)
        .toArray();
  }

  private void halve(List<Integer> blocks, int count, List<Integer> seats) {
    if (count == 1) {
      seats.add(heart(blocks));
      return;
    }
    int axis = spread(blocks, 0) >= spread(blocks, 1) ? 0 : 1;
    List<Integer> sorted =
        blocks.stream()
            .sorted(Comparator.comparingDouble(block -> place.centre(block).getComponent(axis)))
            .toList();
    int fewer = count / 2;
    double wanted = blocks.stream().mapToDouble(block -> people[block]).sum() * fewer / count;
    int taken = 0;
    while (taken < fewer || (wanted > 0 && sorted.size() - taken > count - fewer)) {
      wanted -= people[sorted.get(taken++)];
    }
    halve(sorted.subList(0, taken), fewer, seats);
    halve(sorted.subList(taken, sorted.size()), count - fewer, seats);
  }

  private double spread(List<Integer> blocks, int axis) {
    var along =
        blocks.stream()
            .mapToDouble(block -> place.centre(block).getComponent(axis))
            .summaryStatistics();
    return along.getMax() - along.getMin();
  }

  private int heart(List<Integer> blocks) {
    Vector2D middle =
        blocks.stream()
            .map(place::centre)
            .reduce(Vector2D::add)
            .orElseThrow()
            .divide(blocks.size());
    return Collections.min(
        blocks, Comparator.comparingDouble(block -> place.centre(block).distance(middle)));
  }

  /** Each of the {@code rounds} holds back the larger zones a little, so that sizes even out. */
  int[] grow(int[] seats, Friction friction, int rounds) {
    double spacing =
        Math.sqrt(IntStream.range(0, place.size()).mapToDouble(place::area).sum() / seats.length);
    double mean = Arrays.stream(people).sum() / seats.length;
    double[] handicap = new double[seats.length];
    int[] zoneOf = flood(seats, handicap, friction);
    for (int round = 0; round < rounds; round++) {
      double[] sizes = totals(zoneOf, seats.length, block -> people[block]);
      for (int zone = 0; zone < seats.length; zone++) {
        handicap[zone] += 0.15 * spacing * Math.min(1, sizes[zone] / mean - 1);
      }
      zoneOf = flood(seats, handicap, friction);
    }
    return zoneOf;
  }

  /** Dijkstra's algorithm from all the seats at once. */
  private int[] flood(int[] seats, double[] handicap, Friction friction) {
    int[] zoneOf = new int[place.size()];
    double[] soonest = new double[place.size()];
    Arrays.fill(soonest, Double.POSITIVE_INFINITY);
    PriorityQueue<Arrival> arrivals =
        new PriorityQueue<>(
            Comparator.comparingDouble(Arrival::distance).thenComparingInt(Arrival::block));
    for (int zone = 0; zone < seats.length; zone++) {
      // No zone may take another's seat, whatever their handicaps.
      soonest[seats[zone]] = Double.NEGATIVE_INFINITY;
      zoneOf[seats[zone]] = zone;
      arrivals.add(new Arrival(seats[zone], zone, handicap[zone]));
    }
    Neighbours neighbours = place.neighbours();
    while (!arrivals.isEmpty()) {
      Arrival here = arrivals.remove();
      for (int i = 0;
          zoneOf[here.block()] == here.zone() && i < neighbours.degree(here.block());
          i++) {
        int next = neighbours.neighbour(here.block(), i);
        double length = place.centre(here.block()).distance(place.centre(next));
        double distance = here.distance() + length * friction.between(here.block(), next);
        if (distance < soonest[next]) {
          soonest[next] = distance;
          zoneOf[next] = here.zone();
          arrivals.add(new Arrival(next, here.zone(), distance));
        }
      }
    }
    return zoneOf;
  }

  static double[] totals(int[] zoneOf, int zones, IntToDoubleFunction figure) {
    double[] totals = new double[zones];
    for (int block = 0; block < zoneOf.length; block++) {
      totals[zoneOf[block]] += figure.applyAsDouble(block);
    }
    return totals;
  }
}
