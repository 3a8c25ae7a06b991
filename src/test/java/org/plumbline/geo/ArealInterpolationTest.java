package org.plumbline.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Compares with arithmetic on rectangles, which needs no overlay and no index. */
class ArealInterpolationTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Rectangles that tile a square at the equator, where degrees are proportional to area. */
  private static List<Envelope> tiles(Random random, int across, double from, double to) {
    double[] x = cuts(random, across, from, to);
    List<Envelope> tiles = new ArrayList<>();
    for (int column = 0; column < across; column++) {
      double[] y = cuts(random, across, from, to);
      for (int row = 0; row < across; row++) {
        tiles.add(new Envelope(x[column], x[column + 1], y[row], y[row + 1]));
      }
    }
    return tiles;
  }

  private static double[] cuts(Random random, int parts, double from, double to) {
    return IntStream.rangeClosed(0, parts)
        .mapToDouble(
            cut ->
                from
                    + (to - from)
                        * (cut + (cut % parts == 0 ? 0 : random.nextDouble(-0.4, 0.4)))
                        / parts)
        .toArray();
  }

  private static List<Geometry> shapes(List<Envelope> boxes) {
    return boxes.stream().map(FACTORY::toGeometry).toList();
  }

  private static double[] dense(List<ArealInterpolation.Share> shares, int units) {
    double[] dense = new double[units];
    shares.forEach(share -> dense[share.unit()] += share.share());
    return dense;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void putsEachPointInTheFirstUnitThatCoversIt(int seed) {
    Random random = new Random(seed);
    List<Envelope> units = tiles(random, 6, 0, 0.1);
    ArealInterpolation interpolation = new ArealInterpolation(shapes(units));
    List<Coordinate> points = new ArrayList<>();
    units.forEach(unit -> points.add(new Coordinate(unit.getMaxX(), unit.getMaxY())));
    for (int point = 0; point < 500; point++) {
      points.add(new Coordinate(random.nextDouble(-0.01, 0.11), random.nextDouble(-0.01, 0.11)));
    }
    for (Coordinate point : points) {
      assertThat(interpolation.byArea(FACTORY.createPoint(point)))
          .isEqualTo(
              IntStream.range(0, units.size())
                  .filter(unit -> units.get(unit).covers(point))
                  .limit(1)
                  .mapToObj(unit -> new ArealInterpolation.Share(unit, 1))
                  .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void sharesByArea(int seed) {
    Random random = new Random(seed);
    List<Envelope> units = tiles(random, 6, 0, 0.1);
    ArealInterpolation interpolation = new ArealInterpolation(shapes(units));
    for (Envelope source : tiles(random, 5, -0.01, 0.11)) {
      double[] shares = dense(interpolation.byArea(FACTORY.toGeometry(source)), units.size());
      assertThat(shares)
          .containsExactly(
              units.stream()
                  .mapToDouble(unit -> unit.intersection(source).getArea() / source.getArea())
                  .toArray(),
              within(2e-4));
      if (new Envelope(0, 0.1, 0, 0.1).covers(source)) {
        assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void sharesByPeople(int seed) {
    Random random = new Random(seed);
    List<Envelope> units = tiles(random, 5, 0, 0.1);
    List<Envelope> sources = tiles(random, 3, -0.01, 0.11);
    List<Envelope> blocks = tiles(random, 9, -0.01, 0.11);
    double[] people = random.ints(blocks.size(), 0, 100).asDoubleStream().toArray();
    ToDoubleFunction<Envelope> peopleIn =
        box ->
            IntStream.range(0, people.length)
                .mapToDouble(
                    block ->
                        people[block]
                            * blocks.get(block).intersection(box).getArea()
                            / blocks.get(block).getArea())
                .sum();
    List<Optional<List<ArealInterpolation.Share>>> shares =
        new ArealInterpolation(shapes(units)).byPeople(shapes(sources), shapes(blocks), people);
    for (int index = 0; index < sources.size(); index++) {
      Envelope source = sources.get(index);
      assertThat(dense(shares.get(index).orElseThrow(), units.size()))
          .containsExactly(
              units.stream()
                  .mapToDouble(
                      unit ->
                          peopleIn.applyAsDouble(unit.intersection(source))
                              / peopleIn.applyAsDouble(source))
                  .toArray(),
              within(2e-4));
    }
  }

  @Test
  void countsNobodyTwiceWhereUnitsOverlap() {
    Envelope box = new Envelope(0, 0.1, 0, 0.1);
    assertThat(
            dense(
                new ArealInterpolation(shapes(List.of(box, box))).byArea(FACTORY.toGeometry(box)),
                2))
        .containsExactly(0.5, 0.5);
  }
}
