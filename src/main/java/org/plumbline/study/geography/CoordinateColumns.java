package org.plumbline.study.geography;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.format.Formats;
import org.plumbline.format.InputException;
import org.plumbline.format.table.CellText;
import org.plumbline.geo.Bounds;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.JoinedRows;

/** Reads the points that a table gives as two columns: those named, or those of the usual names. */
final class CoordinateColumns {
  private static final List<String> EAST =
      List.of("lon", "longitude", "lng", "long", "intptlon", "intptlon20", "intptlon10");
  private static final List<String> NORTH =
      List.of("lat", "latitude", "intptlat", "intptlat20", "intptlat10");
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final ReadContext reading;
  private final StudyKey section;
  private final JoinedRows rows;

  CoordinateColumns(ReadContext reading, StudyKey section, JoinedRows rows) {
    this.reading = reading;
    this.section = section;
    this.rows = rows;
  }

  /** A point for each row, empty where it has none. */
  List<Geometry> read() {
    Optional<AlignedColumn> east = column("lon", EAST, List.of("x", "easting", "point_x"));
    Optional<AlignedColumn> north = column("lat", NORTH, List.of("y", "northing", "point_y"));
    if (east.isPresent() && north.isPresent()) {
      try {
        return place(east.get(), points(east.get(), north.get()));
      } catch (InputException unusable) {
        // Columns that nobody asked for must not stop a study whose shapes will do.
        if (section.at("lon").isGiven()
            || section.at("lat").isGiven()
            || !rows.table().hasShapes()) {
          throw unusable;
        }
        reading
            .diagnostics()
            .warn("coordinates-ignored", east.get().file(), east.get().name(), north.get().name());
      }
    }
    if (section.at("lon").isGiven() || section.at("lat").isGiven()) {
      throw section
          .at(east.isEmpty() ? "lon" : "lat")
          .fault("missing. Name both columns of coordinates, or neither.");
    }
    return Collections.nCopies(rows.count(), FACTORY.createPoint());
  }

  /** Beside real shapes, columns called x and y might be anything, so they are not assumed. */
  private Optional<AlignedColumn> column(String key, List<String> usual, List<String> plain) {
    return rows.optional(section.at(key))
        .or(() -> rows.usual(usual))
        .or(() -> rows.table().hasShapes() ? Optional.empty() : rows.usual(plain));
  }

  private List<Geometry> points(AlignedColumn east, AlignedColumn north) {
    double[] x = ordinates(east);
    double[] y = ordinates(north);
    return IntStream.range(0, x.length)
        .<Geometry>mapToObj(
            row ->
                Double.isNaN(x[row] + y[row])
                    ? FACTORY.createPoint()
                    : FACTORY.createPoint(new Coordinate(x[row], y[row])))
        .toList();
  }

  private static boolean isNamedAsDegrees(AlignedColumn field) {
    return Stream.concat(EAST.stream(), NORTH.stream())
        .anyMatch(CellText.fold(field.name())::contains);
  }

  private double[] ordinates(AlignedColumn field) {
    double[] numbers =
        isNamedAsDegrees(field) ? field.degrees() : field.numbers(reading.diagnostics());
    List<String> unread =
        IntStream.range(0, numbers.length)
            .filter(
                row ->
                    Double.isNaN(numbers[row])
                        && field.text(row).chars().anyMatch(Character::isDigit))
            .mapToObj(field::describe)
            .toList();
    if (!unread.isEmpty()) {
      throw new InputException(
          field.place()
              + ": not coordinates: "
              + QuotedNames.some(unread)
              + ". Write decimal numbers, such as -87.65.");
    }
    return numbers;
  }

  /**
   * Columns in degrees often sit beside projected shapes, so the file's system is a last resort.
   */
  private List<Geometry> place(AlignedColumn east, List<Geometry> points) {
    boolean degrees = Georeference.mayBeDegrees(Bounds.of(points));
    boolean besideShapes = rows.table().hasShapes();

    Optional<String> declared =
        degrees && (besideShapes || isNamedAsDegrees(east))
            ? Optional.of(Formats.WGS_84)
            : rows.table().crs();
    return reading
        .georeference()
        .place(
            new Georeference.Layer(
                east.file(),
                points,
                declared,
                degrees && besideShapes ? section.at("crs").unset() : section.at("crs")));
  }
}
