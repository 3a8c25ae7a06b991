package org.plumbline.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;

/**
 * Finds districts that are in more pieces on the ground than among neighbouring units, because a
 * unit is itself in several parts.
 *
 * <p>Each polygon of such a unit becomes a node of its own, with the borders that {@link Adjacency}
 * finds for it, and pieces are counted exactly in that graph. A further piece counts only if other
 * units lie between it and the rest, so a unit's islands do not; nor does a fragment with under a
 * twentieth of its district's area.
 */
public final class GroundPieces {
  private static final double LEAST_SHARE = 0.05;
  private static final double ROUNDING_METRES = 0.01;

  private final Neighbours units;

  /** The polygons. The first of them are the units' largest, in the units' order. */
  private final List<Geometry> parts = new ArrayList<>();

  private final List<Integer> unitOfPart = new ArrayList<>();
  private final Neighbours partNeighbours;

  /** The connected stretch of ground that each polygon is in, whatever the plan. */
  private final int[] landmassOfPart;

  public GroundPieces(List<Geometry> shapes, Neighbours units) {
    this.units = units;
    parts.addAll(shapes);
    IntStream.range(0, shapes.size()).forEach(unitOfPart::add);
    BitSet divided = new BitSet();
    for (int unit = 0; unit < shapes.size(); unit++) {
      List<Polygon> polygons =
          Rings.polygons(shapes.get(unit)).stream()
              .sorted(Comparator.comparingDouble(Polygon::getArea).reversed())
              .toList();
      if (polygons.size() > 1) {
        divided.set(unit);
        parts.set(unit, polygons.get(0));
        parts.addAll(polygons.subList(1, polygons.size()));
        unitOfPart.addAll(Collections.nCopies(polygons.size() - 1, unit));
      }
    }
    partNeighbours = divided.isEmpty() ? units : new Neighbours(parts.size(), borders(divided));
    landmassOfPart = pieceOfEach(partNeighbours, new Assignment(new int[parts.size()]));
  }

  private static int[] pieceOfEach(Neighbours graph, Assignment plan) {
    int[] pieceOf = new int[graph.units()];
    List<int[]> pieces = graph.pieces(plan);
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (int node : pieces.get(piece)) {
        pieceOf[node] = piece;
      }
    }
    return pieceOf;
  }

  /** Only divided units and their neighbours are measured again. Other links join largest parts. */
  private List<Neighbours.Border> borders(BitSet divided) {
    BitSet near = (BitSet) divided.clone();
    divided.stream().flatMap(this::neighboursOf).forEach(near::set);
    int[] chosen =
        IntStream.range(0, parts.size()).filter(part -> near.get(unitOfPart.get(part))).toArray();
    List<Neighbours.Border> borders = new ArrayList<>();
    Set<List<Integer>> measured = new HashSet<>();
    for (Neighbours.Border border :
        Adjacency.borders(Arrays.stream(chosen).mapToObj(parts::get).toList(), ROUNDING_METRES)) {
      int first = chosen[border.first()];
      int second = chosen[border.second()];
      borders.add(new Neighbours.Border(first, second, border.metres()));
      measured.add(Stream.of(first, second).map(unitOfPart::get).sorted().toList());
    }
    for (int unit = 0; unit < units.units(); unit++) {
      for (int other : neighboursOf(unit).toArray()) {
        if (unit < other && !measured.contains(List.of(unit, other))) {
          borders.add(new Neighbours.Border(unit, other, 0));
        }
      }
    }
    return borders;
  }

  private IntStream neighboursOf(int unit) {
    return IntStream.range(0, units.degree(unit)).map(i -> units.neighbour(unit, i));
  }

  /** The districts that have further pieces on the ground, each with its number of pieces there. */
  public SortedMap<Integer, Integer> ofDistrictsInMorePieces(Assignment plan, int districts) {
    SortedMap<Integer, Integer> found = new TreeMap<>();
    if (parts.size() == units.units()) {
      return found;
    }
    int[] pieceOfUnit = pieceOfEach(units, plan);
    Assignment ofParts = new Assignment(unitOfPart.stream().mapToInt(plan::district).toArray());
    double[] areas = new double[districts];
    ofParts.placed().forEach(part -> areas[ofParts.district(part)] += parts.get(part).getArea());
    int[] counts = units.countPieces(plan, districts);
    Set<List<Integer>> seen = new HashSet<>();
    for (int[] ground : partNeighbours.pieces(ofParts)) {
      int first = ground[0];
      int district = ofParts.district(first);
      double area = Arrays.stream(ground).mapToDouble(part -> parts.get(part).getArea()).sum();
      if (area >= LEAST_SHARE * areas[district]
          && !seen.add(List.of(pieceOfUnit[unitOfPart.get(first)], landmassOfPart[first]))) {
        found.put(district, ++counts[district]);
      }
    }
    return found;
  }
}
