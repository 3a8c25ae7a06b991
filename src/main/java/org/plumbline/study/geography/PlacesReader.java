package org.plumbline.study.geography;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.geo.PolygonRepair;
import org.plumbline.model.Location;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.JoinedRows;

/** Reads the shapes and points of some rows, and repairs the shapes that need it. */
public final class PlacesReader {

  private final ReadContext reading;
  private final StudyKey section;
  private final JoinedRows rows;
  private final List<String> ids;

  public PlacesReader(ReadContext reading, StudyKey section, JoinedRows rows, List<String> ids) {
    this.reading = reading;
    this.section = section;
    this.rows = rows;
    this.ids = ids;
  }

  public Places read() {
    List<Geometry> shapes = shapes();
    List<Geometry> polygons = repaired(shapes);
    List<Geometry> givenPoints = new CoordinateColumns(reading, section, rows).read();
    warnIfElsewhere(givenPoints, polygons);
    List<Optional<Location>> points =
        reading
            .workers()
            .mapInBatches(
                rows.count(),
                item ->
                    Stream.of(givenPoints.get(item), polygons.get(item), shapes.get(item))
                        .filter(shape -> !shape.isEmpty())
                        .findFirst()
                        .map(PlacesReader::centre));
    return new Places(withoutZeroPoints(points), polygons);
  }

  /** Columns of coordinates may be those of something else, such as each unit's school. */
  private void warnIfElsewhere(List<Geometry> givenPoints, List<Geometry> polygons) {
    List<String> elsewhere =
        IntStream.range(0, ids.size())
            .filter(item -> !givenPoints.get(item).isEmpty() && !polygons.get(item).isEmpty())
            .filter(
                item ->
                    polygons
                        .get(item)
                        .getEnvelopeInternal()
                        .disjoint(givenPoints.get(item).getEnvelopeInternal()))
            .mapToObj(ids::get)
            .toList();
    if (section.key().equals("units") && !elsewhere.isEmpty()) {
      reading
          .diagnostics()
          .warn("points-outside-shapes", elsewhere.size(), QuotedNames.listed(elsewhere));
    }
  }

  public List<Geometry> polygons() {
    return repaired(shapes());
  }

  private List<Geometry> shapes() {
    return reading
        .georeference()
        .place(
            new Georeference.Layer(
                rows.table().name(), rows.shapes(), rows.table().crs(), section.at("crs")));
  }

  private List<Geometry> repaired(List<Geometry> shapes) {
    List<Geometry> polygons = shapes.stream().map(PolygonRepair::polygonsOf).toList();
    List<Boolean> valid =
        reading.workers().mapInBatches(polygons.size(), item -> polygons.get(item).isValid());
    List<String> repaired =
        IntStream.range(0, polygons.size())
            .filter(item -> !valid.get(item))
            .mapToObj(ids::get)
            .toList();
    if (!repaired.isEmpty()) {
      reading
          .diagnostics()
          .warn(
              "repaired-shapes",
              rows.table().name(),
              repaired.size(),
              QuotedNames.listed(repaired));
    }
    return reading
        .workers()
        .mapInBatches(
            polygons.size(),
            item -> valid.get(item) ? polygons.get(item) : PolygonRepair.mend(polygons.get(item)));
  }

  /** The centroid, or an interior point when that falls outside. */
  private static Location centre(Geometry shape) {
    Coordinate centre = shape.getCentroid().getCoordinate();
    if (shape.getDimension() == 2 && !SimplePointInAreaLocator.isContained(centre, shape)) {
      centre = shape.getInteriorPoint().getCoordinate();
    }
    return new Location(centre.x, centre.y);
  }

  /** Geocoders give (0, 0) for an address that they cannot find. */
  private static List<Optional<Location>> withoutZeroPoints(List<Optional<Location>> points) {
    Location origin = new Location(0, 0);
    List<Location> others =
        points.stream().flatMap(Optional::stream).filter(point -> !point.equals(origin)).toList();
    boolean isReal =
        others.isEmpty()
            || others.stream().anyMatch(point -> Math.abs(point.lon()) + Math.abs(point.lat()) < 4);
    return isReal
        ? points
        : points.stream().map(point -> point.filter(place -> !place.equals(origin))).toList();
  }
}
