package org.plumbline.study.geography;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.table.DataTable;
import org.plumbline.geo.Geodesy;
import org.plumbline.model.Footprints;
import org.plumbline.model.Neighbours;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.units.UnitRows;

/** Finds each unit's area and perimeter, from its shape or from a dual graph's figures. */
final class FootprintsReader {
  /** No real unit is this small in square metres or feet, and hardly any this large in degrees. */
  private static final double LEAST_REAL_AREA = 0.5;

  private final ReadContext reading;
  private final UnitRows units;
  private final Neighbours neighbours;

  FootprintsReader(ReadContext reading, UnitRows units, Neighbours neighbours) {
    this.reading = reading;
    this.units = units;
    this.neighbours = neighbours;
  }

  /**
   * Where shapes overlap or leave slivers, shared borders can exceed an outline; they then rule.
   */
  Footprints ofShapes(List<Geometry> shapes) {
    List<double[]> sizes =
        reading
            .workers()
            .mapInBatches(
                shapes.size(),
                unit ->
                    new double[] {
                      Geodesy.squareMetres(shapes.get(unit)),
                      Math.max(Geodesy.perimeterMetres(shapes.get(unit)), shared(neighbours, unit))
                    });
    return new Footprints(
        sizes.stream().mapToDouble(size -> size[0]).toArray(),
        sizes.stream().mapToDouble(size -> size[1]).toArray());
  }

  /** A node's perimeter is its outer boundary and all its edges, those to units left out too. */
  Optional<Footprints> ofGraph() {
    DataTable table = units.rows().table();
    Optional<double[]> areas =
        units.rows().usual(List.of("area")).map(field -> field.numbers(reading.diagnostics()));
    if (areas.isEmpty() || table.links().stream().noneMatch(link -> link.length() > 0)) {
      return Optional.empty();
    }
    double[] ascending = Arrays.stream(areas.get()).sorted().toArray();
    if (ascending[0] < 0
        || Double.isNaN(ascending[ascending.length - 1])
        || ascending[ascending.length / 2] < LEAST_REAL_AREA) {
      reading.diagnostics().warn("graph-areas-unusable", table.name());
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
            .map(field -> field.numbers(reading.diagnostics()))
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
