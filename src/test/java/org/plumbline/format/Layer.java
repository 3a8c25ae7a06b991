package org.plumbline.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.geometry.GeometryBuilder;

/** A table for the encoders to write. */
public record Layer(List<String> header, List<List<String>> rows, List<Geometry> shapes) {
  private static final List<String> WORDS =
      List.of(
          "São João",
          "007",
          "O'Hare",
          "a,b",
          "x;y",
          "say \"hi\"",
          "p|q",
          "12.50",
          "",
          "Œuvre",
          "<b>&",
          "1e5");

  /** Awkward text, and polygons with holes and several parts on whole coordinates. */
  public static Layer random(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<String> header = List.of("id", "name", "año", "note").subList(0, random.nextInt(2, 5));
    List<List<String>> rows = new ArrayList<>();
    List<Geometry> shapes = new ArrayList<>();
    for (int row = random.nextInt(2, 12); row > 0; row--) {
      rows.add(
          Stream.concat(
                  Stream.of("0" + row),
                  random.ints(header.size() - 1, 0, WORDS.size()).mapToObj(WORDS::get))
              .toList());
      int x = random.nextInt(-80, 80);
      int y = random.nextInt(-50, 50);
      Geometry frame = box(x, y, 9).difference(box(x + 1, y + 1, 7));
      List<Geometry> kinds =
          List.of(
              box(x, y, 3),
              frame,
              frame.union(box(x + 3, y + 3, 2)),
              frame.union(box(x + 12, y, 1)),
              GeometryBuilder.NONE);
      shapes.add(kinds.get(random.nextInt(kinds.size())));
    }
    return new Layer(header, rows, shapes);
  }

  public static Geometry box(double x, double y, double side) {
    return GeometryBuilder.FACTORY.toGeometry(new Envelope(x, x + side, y, y + side));
  }

  /** The row's polygons, each as its outline and then its holes. */
  List<List<Coordinate[]>> polygons(int row) {
    Geometry shape = shapes.get(row);
    return IntStream.range(0, shape.isEmpty() ? 0 : shape.getNumGeometries())
        .mapToObj(part -> shape.getGeometryN(part).getBoundary())
        .map(
            rings ->
                IntStream.range(0, rings.getNumGeometries())
                    .mapToObj(ring -> rings.getGeometryN(ring).getCoordinates())
                    .toList())
        .toList();
  }

  Map<String, String> properties(int row) {
    Map<String, String> properties = new LinkedHashMap<>();
    IntStream.range(0, header.size())
        .forEach(column -> properties.put(header.get(column), rows.get(row).get(column)));
    return properties;
  }

  List<List<String>> withHeader() {
    return Stream.concat(Stream.of(header), rows.stream()).toList();
  }
}
