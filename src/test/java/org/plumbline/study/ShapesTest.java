package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.format.BinaryEncoders;
import org.plumbline.format.TextEncoders;
import org.plumbline.geo.Vertices;
import org.plumbline.model.Footprints;
import org.plumbline.model.Location;
import org.plumbline.model.Site;
import org.plumbline.model.Study;

class ShapesTest extends TinyStudy {
  private static final double EARTH_METRES = 6_378_137;

  @Test
  void bowTieIsRepairedWithBothItsLobes() {
    Coordinate[] ring = square(3).getCoordinates();
    writeUnits(
        square(0),
        square(1),
        square(2),
        new GeometryFactory()
            .createPolygon(new Coordinate[] {ring[0], ring[1], ring[3], ring[2], ring[0]}));
    Study study = read();
    assertThat(warning(study, "repaired-shapes")).endsWith(": 04.");
    Footprints footprints = study.geography().footprints().orElseThrow();
    assertThat(footprints.squareMetres(3) / footprints.squareMetres(0))
        .isCloseTo(0.5, within(1e-3));
  }

  @Test
  void unitWithNoShapeStillCounts() {
    writeUnits(square(0), square(1), square(2), new GeometryFactory().createPolygon());
    Study study = read();
    assertThat(people(study)).contains(44);
    assertThat(warning(study, "units-without-shape")).contains("44 people");
    assertThat(point(study, 3)).isEqualTo(point(study, 2));
  }

  @Test
  void pointOfARingLiesOnIt() {
    Geometry ring = square(3).difference(square(3).buffer(-SIDE / 4));
    writeUnits(square(0), square(1), square(2), ring);
    Location point = point(read(), 3);
    assertThat(
            ring.contains(ring.getFactory().createPoint(new Coordinate(point.lon(), point.lat()))))
        .isTrue();
  }

  @Test
  void islandIsListedAndCanBeLinkedAsTheWarningSays() {
    writeUnits(square(0), square(1), square(2), square(5));
    assertThat(warning(read(), "islands")).contains("units.neighbours", "unit,neighbour", "04,ID");
    write("ferry.csv", "unit,neighbour\n04,03");
    assertThat(read("units.neighbours=./ferry.csv").warnings()).isEmpty();
  }

  @Test
  void orderMakesALineOrARing() {
    write(
        "audit.yaml",
        "units: {file: counts.csv, id: block, population: a, order: b}\nplans: {now: {column: zone}}");
    assertThat(read().geography().neighbours().orElseThrow().pairs()).isEqualTo(3);
    assertThat(read("units.ring=true").geography().neighbours().orElseThrow().pairs()).isEqualTo(4);
  }

  @Test
  void degreesWithNoSystemAreAssumedAloud() {
    assertThat(warning(read(unitsMoved(UnaryOperator.identity())), "crs-assumed"))
        .contains("units.crs");
  }

  @Test
  void projectedShapesNeedTheirSystem() {
    String projected = unitsMoved(ShapesTest::webMercator);
    assertThat(problem(projected)).contains("not degrees", "Set units.crs");
    assertThat(point(read(projected, "units.crs=EPSG:3857"), 0).kilometresTo(point(read(), 0)))
        .isLessThan(0.001);
    assertThat(problem("units.crs=EPSG:3857")).contains("look like degrees");
  }

  @Test
  void zonesMayBeInAnotherSystemThanTheUnits() {
    write(
        "zones.geojson",
        TextEncoders.geoJson(
            layer(
                "west,east",
                Vertices.map(span(0, 3), ShapesTest::webMercator),
                Vertices.map(span(3, 4), ShapesTest::webMercator))));
    assertThat(districts(read("plans.next={file: ./zones.geojson, crs: 3857}")))
        .isEqualTo("west west west east");
  }

  @Test
  void feetTakenForMetresAreDiagnosed() {
    Coordinate metres = webMercator(new Coordinate(-100, 40));
    write(
        "sites.csv",
        "school,x,y,score,seats\nwest,%1$s,%2$s,1,1\neast,%1$s,%2$s,1,1"
            .formatted(metres.x / 0.3048, metres.y / 0.3048));
    assertThat(problem("sites.crs=EPSG:3857")).contains("if it were in feet");
  }

  @Test
  void swappedAxesAreSwappedBack() {
    Study study = read(unitsMoved(point -> new Coordinate(point.y, point.x)));
    assertThat(warning(study, "axes-swapped")).contains("units.shp");
    assertThat(point(study, 0).kilometresTo(point(read(), 0))).isLessThan(0.001);
    assertThat(read("sites.lon=lat", "sites.lat=lon").sites()).isEqualTo(read().sites());
  }

  @Test
  void degreesAreNeverThousands() {
    List<Site> clean = read().sites();
    edit("sites.csv", ",", ";");
    assertThat(read().sites()).isEqualTo(clean);
    edit("sites.csv", ".", ",");
    assertThat(read().sites()).isEqualTo(clean);
  }

  @Test
  void lostMinusSignsAreNoticed() {
    edit("sites.csv", "east,-", "east,");
    assertThat(warning(read(), "far-from-the-rest")).contains("east");
    edit("sites.csv", "west,-", "west,");
    assertThat(problem()).contains("changed sign");
  }

  @Test
  void coordinateColumnsThatFitNoShapeAreNoticed() {
    edit("counts.csv", "zone\n", "zone,lon,lat\n");
    edit("counts.csv", "st\n", "st,-99.995,40.005\n");
    assertThat(warning(read(), "points-outside-shapes")).contains("02, 03, 04");
    edit("counts.csv", "-99.995", "-99995000");
    assertThat(warning(read(), "coordinates-ignored")).contains("counts.csv");
  }

  /** The meridian runs through the second unit. */
  @Test
  void studyMaySpanThe180thMeridian() {
    String moved =
        unitsMoved(
            point -> new Coordinate(Math.IEEEremainder(point.x + 280 - 1.5 * SIDE, 360), point.y));
    write(
        "sites.csv", "school,lon,lat,score,seats\nwest,179.99,40.005,1,1\neast,-179.98,40.005,1,1");
    Study study = read(moved);
    Footprints footprints = study.geography().footprints().orElseThrow();
    assertThat(footprints.squareMetres(1) / footprints.squareMetres(0)).isCloseTo(1, within(1e-6));
    assertThat(study.geography().neighbours().orElseThrow().pairs()).isEqualTo(3);
    assertThat(study.travel().orElseThrow().cost(0, 0)).isCloseTo(2.56, within(0.02));
  }

  /** Writes the units as a shapefile with no system, and returns the override that names it. */
  private String unitsMoved(UnaryOperator<Coordinate> move) {
    Geometry[] shapes =
        IntStream.range(0, 4)
            .mapToObj(unit -> Vertices.map(square(unit), move))
            .toArray(Geometry[]::new);
    BinaryEncoders.shapefile("units", layer("01,02,03,04", shapes)).forEach(this::write);
    return "units.file=./units.shp";
  }

  private static Coordinate webMercator(Coordinate point) {
    return new Coordinate(
        EARTH_METRES * Math.toRadians(point.x),
        EARTH_METRES * Math.log(Math.tan(Math.toRadians(45 + point.y / 2))));
  }

  private static Location point(Study study, int unit) {
    return study.geography().points().orElseThrow().get(unit);
  }
}
