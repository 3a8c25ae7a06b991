package org.plumbline.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import org.plumbline.format.Layer;
import org.plumbline.model.Neighbours;

class AdjacencyTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Coordinate SCALE = Geodesy.metresPerDegree(50);

  /** Every pair of cells is intersected. Some get more vertices, so that borders share none. */
  @Test
  void agreesWithBruteForceOnVoronoiCells() {
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
      voronoi.setSites(
          Stream.generate(() -> new Coordinate(random.nextDouble(2000), random.nextDouble(2000)))
              .limit(30)
              .toList());
      Geometry diagram = voronoi.getDiagram(FACTORY);
      List<Geometry> cells = IntStream.range(0, 30).mapToObj(diagram::getGeometryN).toList();
      assertAgrees(
          cells,
          cells.stream()
              .map(
                  cell ->
                      random.nextBoolean()
                          ? cell.reverse()
                          : Densifier.densify(cell, random.nextDouble(20, 200)))
              .toList());
    }
  }

  @Test
  void agreesWithBruteForceOnBricks() {
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Geometry> bricks = new ArrayList<>();
      for (int course = 0; course < 5; course++) {
        for (int west = 0; west < 500; ) {
          int east = west + 50 * random.nextInt(1, 4);
          bricks.add(FACTORY.toGeometry(new Envelope(west, east, 30 * course, 30 * course + 30)));
          west = east;
        }
      }
      assertAgrees(bricks, bricks);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a corner                 | 100 100, 200 100, 200 200, 100 200, 100 100 | 0
      a short contact          | 100 98, 200 98, 200 200, 100 200, 100 98    | 2
      a gap under a metre      | 100.9 0, 200 0, 200 100, 100.9 100, 100.9 0 | 100
      an overlap under a metre | 99.5 20, 200 20, 200 80, 99.5 80, 99.5 20   | 60
      an overlap of two metres | 98 0, 200 0, 200 100, 98 100, 98 0           | 102
      a staggered overlap      | 95 70, 200 70, 200 300, 95 300, 95 70       | 35
      an overlap at a corner   | 94 94, 200 94, 200 200, 94 200, 94 94       | 0
      an enclave with no hole  | 10 10, 30 10, 30 30, 10 30, 10 10           | 40
      a gap over a metre       | 101.1 0, 200 0, 200 100, 101.1 100, 101.1 0 | 0
      near for nine metres     | 100.5 0, 200 0, 200 9, 100.5 9, 100.5 0     | 0
      near for eleven metres   | 100.5 0, 200 0, 200 11, 100.5 11, 100.5 0   | 11
      a spike                  | 100 50, 200 0, 200 100, 100 50              | 0
      """)
  void borderOfASquare(String kind, String ring, double metres) throws ParseException {
    List<Geometry> shapes =
        List.of(
            FACTORY.toGeometry(new Envelope(0, 100, 0, 100)),
            new WKTReader().read("POLYGON ((" + ring + "))"));
    assertThat(borders(shapes).stream().mapToDouble(Neighbours.Border::metres).sum())
        .as(kind)
        .isCloseTo(metres, within(metres / 100));
  }

  @Test
  void overlappingPairHasThePerimeterOfItsUnion() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 50; trial++) {
      Geometry one = FACTORY.toGeometry(new Envelope(0, 300, 0, 300));
      double south = random.nextDouble(-200, 200);
      Geometry other =
          FACTORY.toGeometry(new Envelope(random.nextDouble(280, 298), 600, south, south + 350));
      double border = borders(List.of(one, other)).get(0).metres();
      assertThat(one.getLength() + other.getLength() - 2 * border)
          .isCloseTo(one.union(other).getLength(), within(0.1));
    }
  }

  @Test
  void enclaveBordersItsHost() {
    Geometry enclave = FACTORY.toGeometry(new Envelope(10, 20, 10, 20));
    List<Geometry> shapes =
        List.of(FACTORY.toGeometry(new Envelope(0, 100, 0, 100)).difference(enclave), enclave);
    assertAgrees(shapes, shapes);
  }

  /** A straight edge bends in degrees, which parts it from a corner that lay on it. */
  @Test
  void shortContactSurvivesReprojection() {
    Crs feet = Crs.parse("EPSG:3435");
    List<Geometry> shapes =
        List.of(
            feet.toWgs84(Layer.box(1_170_000, 1_900_000, 9000)),
            feet.toWgs84(Layer.box(1_174_321, 1_909_000, 10)));
    assertThat(Adjacency.borders(shapes, feet.roundingMetres()))
        .singleElement()
        .satisfies(border -> assertThat(border.metres()).isCloseTo(3.05, within(0.01)));
  }

  /** Two precincts may be given one outline. Both then border what it borders. */
  @Test
  void twinsShareTheirNeighbours() {
    Geometry twin = FACTORY.toGeometry(new Envelope(0, 100, 0, 100));
    Geometry beside = FACTORY.toGeometry(new Envelope(100, 200, 0, 100));
    assertThat(borders(List.of(twin, twin, beside)))
        .extracting(border -> border.first() + "-" + border.second())
        .contains("0-2", "1-2");
    assertThat(borders(List.of(twin, beside, twin)))
        .extracting(border -> border.first() + "-" + border.second())
        .contains("0-1", "1-2");
  }

  private static void assertAgrees(List<Geometry> exact, List<Geometry> drawn) {
    double[][] found = new double[exact.size()][exact.size()];
    borders(drawn).forEach(border -> found[border.first()][border.second()] = border.metres());
    for (int one = 0; one < exact.size(); one++) {
      for (int other = one + 1; other < exact.size(); other++) {
        double shared = exact.get(one).intersection(exact.get(other)).getLength();
        assertThat(found[one][other] > 0)
            .as("%s and %s, sharing %s m", one, other, shared)
            .isEqualTo(shared > 0);
        // Outlines stay within a metre for a little way past a border's ends.
        assertThat(found[one][other]).isBetween(0.998 * shared, 1.002 * shared + 10);
      }
    }
  }

  /** Takes shapes in metres. */
  private static List<Neighbours.Border> borders(List<Geometry> shapes) {
    return Adjacency.borders(
        shapes.stream()
            .map(
                shape ->
                    Vertices.map(
                        shape,
                        point -> new Coordinate(10 + point.x / SCALE.x, 50 + point.y / SCALE.y)))
            .toList(),
        Crs.WGS_84.roundingMetres());
  }
}
