package org.plumbline.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.math.Vector2D;

/**
 * Divides land into blocks as a town grows: the river first, then roads from its bridges, then
 * always the parcel that would hold most people. Blocks therefore come out small where people are
 * dense. Large parcels are cut at odd angles by main roads, and small ones squarely.
 */
final class StreetPlan {
  private static final double[] BRIDGES = {-0.66, -0.3, -0.02, 0.24, 0.62};
  private static final int BLOCKS_PER_QUARTER = 45;

  /** Small enough to leave a street where it was aimed, yet join one already there. */
  private static final double HAIR = 1e-6;

  private record Waiting(Parcel parcel, double people) {}

  private final Terrain terrain;
  private final ToDoubleFunction<Vector2D> density;
  private final Random random;
  private final List<Street> streets = new ArrayList<>();
  private final List<Vector2D> bridges = new ArrayList<>();
  private final PriorityQueue<Waiting> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(each -> -each.people()));
  private int inside;

  StreetPlan(Terrain terrain, ToDoubleFunction<Vector2D> density, int blocks, Random random) {
    this.terrain = terrain;
    this.density = density;
    this.random = random;
    Parcel land = Parcel.square(1.5 * terrain.radius());
    Parcel.Division banks =
        divide(land, new Vector2D(0, 0), new Vector2D(0, 1), HAIR, Street.Kind.RIVER);
    Arrays.stream(BRIDGES).forEach(east -> bridges.add(terrain.spot(east, 0)));
    layBridgeRoads(banks.one());
    layBridgeRoads(banks.other());
    while (inside < blocks) {
      Parcel parcel = waiting.remove().parcel();
      inside -= terrain.contains(parcel.centre()) ? 1 : 0;
      subdivide(parcel, inside < blocks / BLOCKS_PER_QUARTER);
    }
    land.sides().forEach(side -> streets.add(side.street()));
    streets.forEach(street -> street.refine(terrain.grain()));
  }

  /** The roads fan out, so they never cross. */
  private void layBridgeRoads(Parcel bank) {
    Parcel rest = bank;
    for (Vector2D bridge : bridges) {
      double lean = 0.75 * bridge.getX() / terrain.radius() + 0.16 * (random.nextDouble() - 0.5);
      Vector2D across = Ripples.heading(-lean * bank.bank());
      Parcel.Division halves = divide(rest, bridge, across, HAIR, Street.Kind.MAIN);
      boolean oneIsWest = halves.one().centre().subtract(bridge).dot(across) < 0;
      enqueue(oneIsWest ? halves.one() : halves.other());
      rest = oneIsWest ? halves.other() : halves.one();
    }
    enqueue(rest);
  }

  private void subdivide(Parcel parcel, boolean byMainRoad) {
    Vector2D along = parcel.grain();
    Vector2D square = along.rotateByQuarterCircle(1);
    Vector2D across =
        parcel.extent(along) * (0.8 + 0.3 * random.nextDouble()) > parcel.extent(square)
            ? along
            : square;
    Vector2D turn = Ripples.heading((byMainRoad ? 0.7 : 0.07) * (random.nextDouble() - 0.5));
    across =
        across.multiply(turn.getX()).add(across.rotateByQuarterCircle(1).multiply(turn.getY()));
    double extent = parcel.extent(across);
    Vector2D through =
        parcel.centre().add(across.multiply(0.2 * extent * (random.nextDouble() - 0.5)));
    Parcel.Division halves =
        divide(
            parcel,
            through,
            across,
            0.12 * extent,
            byMainRoad ? Street.Kind.MAIN : Street.Kind.MINOR);
    enqueue(halves.one());
    enqueue(halves.other());
  }

  private Parcel.Division divide(
      Parcel parcel, Vector2D through, Vector2D across, double snap, Street.Kind kind) {
    Parcel.Division halves = parcel.divide(through, across, snap, kind);
    streets.add(halves.street());
    return halves;
  }

  private void enqueue(Parcel parcel) {
    inside += terrain.contains(parcel.centre()) ? 1 : 0;
    waiting.add(new Waiting(parcel, parcel.area() * density.applyAsDouble(parcel.centre())));
  }

  /** The blocks within the place's limits, from west to east. */
  List<Parcel> blocks() {
    return waiting.stream()
        .map(Waiting::parcel)
        .filter(parcel -> terrain.contains(parcel.centre()))
        .sorted(Comparator.comparingDouble(parcel -> parcel.centre().getX()))
        .toList();
  }

  List<Street> streets(Street.Kind kind) {
    return streets.stream().filter(street -> street.kind() == kind).toList();
  }

  boolean isBridge(Vector2D point) {
    return bridges.stream().anyMatch(bridge -> bridge.distance(point) < HAIR);
  }
}
