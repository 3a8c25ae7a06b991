package org.plumbline.testing;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study small enough to audit in a moment: 48 blocks in a grid, and four schools.
 *
 * <pre>
 * a a b b c c d d    Red children live mostly in the north-west, and Blue ones elsewhere.
 * a a b b c c d d    Schools b and d are the good ones, and the east has the money.
 * …six rows…
 * </pre>
 *
 * <p>Its zones are equal rectangles, which the default limit on shape would let no plan change.
 */
public final class Hamlet {
  private static final int COLUMNS = 8;
  private static final int ROWS = 6;
  private static final double SIDE = 0.002;

  private Hamlet() {}

  /** Writes the study into this folder, and returns the folder. */
  public static Path write(Path folder) {
    return Folders.write(
        folder,
        Map.of(
            "audit.yaml",
            """
            title: Hamlet
            units:
              file: blocks.geojson
              id: id
              groups: {Red: red, Blue: blue}
              funding: money
            sites: {file: schools.csv, id: id, lon: lon, lat: lat, capacity: seats, value: score}
            plans:
              today: {column: zone}
            travel: {reach: 1}
            alternatives: {max-moved: 0.2, effort: 0.05, min-compactness: off}
            """,
            "schools.csv",
            """
            id,lon,lat,seats,score
            a,10.002,50.006,300,20
            b,10.006,50.006,300,80.5
            c,10.010,50.006,300,50
            d,10.014,50.006,300,90
            """,
            "blocks.geojson",
            IntStream.range(0, COLUMNS * ROWS)
                .mapToObj(Hamlet::block)
                .collect(
                    Collectors.joining(
                        ",\n", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"))));
  }

  private static String block(int index) {
    int column = index % COLUMNS;
    int row = index / COLUMNS;
    int red = Math.max(1, 6 + 2 * row - 4 * column);
    return "{\"type\":\"Feature\",\"properties\":{\"id\":\"u%s\",\"red\":%s,\"blue\":%s,\"money\":%s,\"zone\":\"%s\"},\"geometry\":%s}"
        .formatted(
            index,
            red,
            18 - red + index % 3,
            1000 + 300 * column + 150 * (index % 5),
            "abcd".charAt(column / 2),
            square(column, row));
  }

  /** One cell of a grid near 10° E, 50° N, as GeoJSON. */
  public static String square(int column, int row) {
    return Stream.of(
            new int[] {0, 0},
            new int[] {1, 0},
            new int[] {1, 1},
            new int[] {0, 1},
            new int[] {0, 0})
        .map(
            corner ->
                "["
                    + (10 + SIDE * (column + corner[0]))
                    + ","
                    + (50 + SIDE * (row + corner[1]))
                    + "]")
        .collect(Collectors.joining(",", "{\"type\":\"Polygon\",\"coordinates\":[[", "]]}"));
  }
}
