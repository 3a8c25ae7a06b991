package org.plumbline.report.map.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/** Shapes here lie on the equator, where a cell is a square of {@link #CELL} degrees. */
class TopologyTest {
  private static final double CELL = 1e-4;
  private static final Envelope FIELD = new Envelope(0, 1, 0, 1);
  private static final MercatorGrid GRID = MercatorGrid.over(FIELD, CELL);
  private static final String LEFT = "POLYGON((0 0, 0.5 0, 0.5 1, 0 1, 0 0))";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void anySetOfUnitsIsBoundedByClosedLoopsOfItsOwnArea(int seed) {
    Random random = new Random(seed);
    List<Geometry> shapes = wavyCells(random);
    int[] labels = random.ints(shapes.size(), 0, 3).toArray();

    TopologyBuilder.build(shapes, GRID)
        .regions(unit -> labels[unit])
        .forEach(
            (label, loops) -> {
              double area =
                  IntStream.range(0, labels.length)
                      .filter(unit -> labels[unit] == label)
                      .mapToDouble(unit -> shapes.get(unit).getArea())
                      .sum();
              assertThat(area(loops)).isCloseTo(area, withinPercentage(1));
            });
  }

  @Test
  void simplifiedNeighboursLeaveNoSliverBetweenThem() {
    List<Geometry> shapes = wavyCells(new Random(1));
    Topology topology = TopologyBuilder.build(shapes, GRID);

    double parts =
        topology.regions(unit -> unit).values().stream().mapToDouble(TopologyTest::area).sum();
    List<List<Polyline>> whole = topology.regions(unit -> 0).get(0);
    assertThat(whole).hasSize(1);
    assertThat(parts).isCloseTo(area(whole), within(1e-9));
    assertThat(topology.arcs().stream().mapToInt(arc -> arc.line().size()).sum())
        .isLessThan(shapes.stream().mapToInt(Geometry::getNumPoints).sum() / 4);
  }

  @Test
  void aBorderThatItsSidesDrewWithDifferentVerticesIsStoredOnce() throws ParseException {
    Topology topology =
        topology(LEFT, "POLYGON((0.5 0, 1 0, 1 1, 0.5001 1, 0.5 0.7, 0.4999 0.2, 0.5 0))");

    assertThat(topology.arcs())
        .filteredOn(arc -> arc.across() != Arc.NO_UNIT)
        .singleElement()
        .matches(Arc::shared);
  }

  @Test
  void aGapInsideADistrictIsNotABorderButARiverIs() throws ParseException {
    Topology sliver = topology(LEFT, "POLYGON((0.502 0, 1 0, 1 1, 0.502 1, 0.502 0))");
    Topology river = topology(LEFT, "POLYGON((0.7 0, 1 0, 1 1, 0.7 1, 0.7 0))");

    assertThat(sliver.arcs().size() - sliver.borders(unit -> 0).size()).isEqualTo(2);
    assertThat(river.borders(unit -> 0)).isEqualTo(river.arcs());
  }

  @Test
  void anEnclaveIsAHoleUnlessItHasTheSameLabel() throws ParseException {
    String inner = "(0.2 0.2, 0.7 0.2, 0.7 0.7, 0.2 0.7, 0.2 0.2)";
    Topology topology =
        topology(
            "POLYGON((0 0, 1 0, 1 1, 0 1, 0 0), " + inner + ")",
            "POLYGON(" + inner + ")",
            "POLYGON EMPTY");

    assertThat(area(topology.regions(unit -> unit).get(0))).isCloseTo(0.75, within(1e-3));
    assertThat(area(topology.regions(unit -> 0).get(0))).isCloseTo(1, within(1e-3));
  }

  private static Topology topology(String... shapes) throws ParseException {
    List<Geometry> read = new ArrayList<>();
    for (String shape : shapes) {
      read.add(new WKTReader().read(shape));
    }
    return TopologyBuilder.build(read, GRID);
  }

  /** Voronoi cells, bent so that their borders have something to simplify. */
  private static List<Geometry> wavyCells(Random random) {
    VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
    voronoi.setSites(
        Stream.generate(() -> new Coordinate(random.nextDouble(), random.nextDouble()))
            .limit(40)
            .toList());
    GeometryFactory factory = new GeometryFactory();
    Geometry cells = voronoi.getDiagram(factory);
    List<Geometry> shapes = new ArrayList<>();
    for (int cell = 0; cell < cells.getNumGeometries(); cell++) {
      Geometry straight =
          Densifier.densify(
              cells.getGeometryN(cell).intersection(factory.toGeometry(FIELD)), 0.003);
      shapes.add(
          factory.createPolygon(
              Arrays.stream(straight.getCoordinates())
                  .map(at -> new Coordinate(at.x + 0.01 * Math.sin(30 * at.y), at.y))
                  .toArray(Coordinate[]::new)));
    }
    return shapes;
  }

  /** In square degrees, with holes taken away. */
  private static double area(List<List<Polyline>> loops) {
    double cells = 0;
    for (List<Polyline> loop : loops) {
      assertThat(loop.get(loop.size() - 1).last()).isEqualTo(loop.get(0).first());
      cells +=
          Area.ofRingSigned(
              loop.stream()
                  .flatMap(line -> IntStream.range(0, line.size()).mapToObj(line::get))
                  .map(GridPoint::coordinate)
                  .toArray(Coordinate[]::new));
    }
    return Math.abs(cells) * CELL * CELL;
  }
}
