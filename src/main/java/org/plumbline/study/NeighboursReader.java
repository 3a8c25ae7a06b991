package org.plumbline.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.InputException;
import org.plumbline.format.Table;
import org.plumbline.geo.Adjacency;
import org.plumbline.geo.Ground;
import org.plumbline.model.Corridor;
import org.plumbline.model.Footprints;
import org.plumbline.model.Geography;
import org.plumbline.model.Neighbours;

/** Gathers the units' neighbours from shapes, a dual graph, a list of links and an order. */
final class NeighboursReader {
  private static final int ISLANDS_LISTED = 50;

  /** No real unit is this small in square metres or feet, and hardly any this large in degrees. */
  private static final double LEAST_REAL_AREA = 0.5;

  private final Reading reading;
  private final Entry section;
  private final UnitRows units;
  private final List<Neighbours.Border> borders = new ArrayList<>();

  NeighboursReader(Reading reading, UnitRows units) {
    this.reading = reading;
    this.section = reading.root().at("units");
    this.units = units;
  }

  /** The geography but for its points, which can be settled only once the plans are known. */
  Geography read(Places places) {
    boolean shaped = places.hasPolygons();
    if (shaped) {
      borders.addAll(
          Adjacency.borders(places.polygons(), reading.earth().regionCrs().roundingMetres()));
    }
    addGraph(!shaped);
    if (section.at("neighbours").isGiven()) {
      borders.addAll(new LinkList(reading, units).read(section.at("neighbours")));
    }
    Optional<Corridor> corridor = corridor();
    if (!shaped && borders.isEmpty() && !section.at("neighbours").isGiven()) {
      return new Geography(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), corridor);
    }
    Neighbours neighbours = new Neighbours(units.count(), borders);
    List<String> islands = units.ids(unit -> neighbours.degree(unit) == 0);
    if (!islands.isEmpty() && units.count() > 1) {
      reading
          .findings()
          .warn("islands", islands.size(), Names.listed(islands, ISLANDS_LISTED), islands.get(0));
    }
    return new Geography(
        Optional.empty(),
        shaped ? Optional.of(places.polygons()) : Optional.empty(),
        shaped ? Optional.of(measure(places.polygons(), neighbours)) : graphFootprints(neighbours),
        Optional.of(neighbours),
        corridor);
  }

  private void addGraph(boolean withLengths) {
    int[] unitOf = new int[units.rows().table().rows()];
    Arrays.fill(unitOf, IdIndex.NONE);
    IntStream.range(0, units.count()).forEach(unit -> unitOf[units.rows().row(unit)] = unit);
    for (Table.Link link : units.rows().table().links()) {
      if (unitOf[link.first()] != IdIndex.NONE && unitOf[link.second()] != IdIndex.NONE) {
        borders.add(
            new Neighbours.Border(
                unitOf[link.first()], unitOf[link.second()], withLengths ? link.length() : 0));
      }
    }
  }

  private Optional<Corridor> corridor() {
    boolean ring = section.at("ring").flag(false);
    Optional<Field> order = units.rows().optional(section.at("order"));
    if (order.isEmpty()) {
      if (ring) {
        section
            .at("ring")
            .reject("a ring needs units.order, the column that puts the units in order.");
      }
      return Optional.empty();
    }
    List<Integer> line = sorted(order.get());
    for (int i = ring ? 0 : 1; i < line.size(); i++) {
      borders.add(
          new Neighbours.Border(line.get(Math.floorMod(i - 1, line.size())), line.get(i), 0));
    }
    return Optional.of(new Corridor(line, ring));
  }

  private List<Integer> sorted(Field order) {
    double[] position = order.numbers(reading.findings());
    List<Integer> line =
        IntStream.range(0, position.length)
            .boxed()
            .sorted(Comparator.comparingDouble(unit -> position[unit]))
            .toList();
    List<String> faulty =
        IntStream.range(0, line.size())
            .filter(
                i ->
                    Double.isNaN(position[line.get(i)])
                        || (i > 0 && position[line.get(i)] == position[line.get(i - 1)]))
            .mapToObj(i -> order.describe(line.get(i)))
            .toList();
    if (!faulty.isEmpty()) {
      throw new InputException(
          order.place()
              + ": units.order needs a different number for each unit, but these are missing or repeated: "
              + Names.some(faulty)
              + ".");
    }
    return line;
  }

  /**
   * Where shapes overlap or leave slivers, shared borders can exceed an outline; they then rule.
   */
  private Footprints measure(List<Geometry> shapes, Neighbours neighbours) {
    List<double[]> sizes =
        reading
            .workers()
            .mapInBatches(
                shapes.size(),
                unit ->
                    new double[] {
                      Ground.squareMetres(shapes.get(unit)),
                      Math.max(Ground.perimeterMetres(shapes.get(unit)), shared(neighbours, unit))
                    });
    return new Footprints(
        sizes.stream().mapToDouble(size -> size[0]).toArray(),
        sizes.stream().mapToDouble(size -> size[1]).toArray());
  }

  /** A node's perimeter is its outer boundary and all its edges, those to units left out too. */
  private Optional<Footprints> graphFootprints(Neighbours neighbours) {
    Table table = units.rows().table();
    Optional<double[]> areas =
        units.rows().usual(List.of("area")).map(field -> field.numbers(reading.findings()));
    if (areas.isEmpty() || table.links().stream().noneMatch(link -> link.length() > 0)) {
      return Optional.empty();
    }
    double[] ascending = Arrays.stream(areas.get()).sorted().toArray();
    if (ascending[0] < 0
        || Double.isNaN(ascending[ascending.length - 1])
        || ascending[ascending.length / 2] < LEAST_REAL_AREA) {
      reading.findings().warn("graph-areas-unusable", table.name());
      return Optional.empty();
    }
    Neighbours whole =
        table.rows() == units.count()
            ? neighbours
            : new Neighbours(
                table.rows(),
                table.links().stream()
                    .map(link -> new Neighbours.Border(link.first(), link.second(), link.length()))
                    .toList());
    double[] outer =
        units
            .rows()
            .usual(List.of("boundary_perim"))
            .map(field -> field.numbers(reading.findings()))
            .orElse(new double[units.count()]);
    double[] perimeters = new double[units.count()];
    Arrays.setAll(
        perimeters,
        unit -> shared(whole, units.rows().row(unit)) + (outer[unit] > 0 ? outer[unit] : 0));
    return Optional.of(new Footprints(areas.get(), perimeters));
  }

  private static double shared(Neighbours neighbours, int unit) {
    return IntStream.range(0, neighbours.degree(unit))
        .mapToDouble(i -> neighbours.borderMetres(unit, i))
        .sum();
  }
}
