package org.plumbline.report.map.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class VoronoiCellsTest {
  private static final MercatorGrid GRID = MercatorGrid.over(new Envelope(10, 11, 50, 51), 1e-5);

  static Stream<List<GridPoint>> patterns() {
    Random random = new Random(1);
    return Stream.of(
        points(2, i -> new GridPoint(0, 0)),
        points(3, i -> new GridPoint(i, 0)),
        points(30, i -> new GridPoint(700 * i, 300 * i)),
        points(100, i -> new GridPoint(1000 * (i % 10), 1000 * (i / 10))),
        points(200, i -> new GridPoint(5000 * random.nextInt(4), 5000 * random.nextInt(4))),
        points(
            200,
            i ->
                i == 0
                    ? new GridPoint(130_000, 130_000)
                    : new GridPoint(random.nextInt(300), random.nextInt(300))),
        points(
            300,
            i ->
                GridPoint.nearest(
                    Math.exp(11 * random.nextDouble()), 9000 * random.nextGaussian())));
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void everyPointLiesInItsOwnCellAndNoOther(List<GridPoint> given) {
    List<GridPoint> points = ProjectedGeometry.separated(given);
    List<Geometry> cells =
        VoronoiCells.around(points, new PointSpacing(points).sparseSpacing(), GRID);

    assertThat(points).hasSameSizeAs(given);
    for (int point = 0; point < points.size(); point++) {
      Coordinate place = GRID.degrees(points.get(point).x(), points.get(point).y());
      Geometry dot = new GeometryFactory().createPoint(place);
      assertThat(IntStream.range(0, cells.size()).filter(cell -> cells.get(cell).contains(dot)))
          .containsExactly(point);
    }
  }

  private static List<GridPoint> points(int count, IntFunction<GridPoint> place) {
    return IntStream.range(0, count).mapToObj(place).toList();
  }
}
