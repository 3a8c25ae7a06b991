package org.plumbline.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.format.Damage;

class CrsTest {
  private static final String ON_GRS_80 =
      "GEOGCS['GCS',DATUM['D_North_American_1983',SPHEROID['GRS_1980',6378137,298.257222101]],PRIMEM['Greenwich',0],UNIT['Degree',0.0174532925199433]]";
  private static final String NAD_27 =
      "GEOGCS['GCS',DATUM['D_North_American_1927',SPHEROID['Clarke_1866',6378206.4,294.9786982]],PRIMEM['Greenwich',0],UNIT['Degree',0.0174532925199433]]";
  private static final String FEET = "UNIT['Foot_US',0.3048006096012192]";
  private static final String METRES = "UNIT['Meter',1]";

  static Stream<Arguments> systems() {
    return Stream.of(
        system(
            "EPSG:3435",
            1_176_000,
            1_900_000,
            ON_GRS_80,
            "Transverse_Mercator",
            FEET,
            "False_Easting 984250 False_Northing 0 Central_Meridian -88.3333333333333 Scale_Factor 0.999975 Latitude_Of_Origin 36.6666666666667"),
        system(
            "epsg:2264",
            2_100_000,
            740_000,
            ON_GRS_80,
            "Lambert_Conformal_Conic",
            FEET,
            "False_Easting 2000000.002616666 False_Northing 0 Central_Meridian -79 Standard_Parallel_1 34.3333333333333 Standard_Parallel_2 36.1666666666667 Latitude_Of_Origin 33.75"),
        system(
            "urn:ogc:def:crs:EPSG::5070",
            700_000,
            2_100_000,
            ON_GRS_80,
            "Albers",
            METRES,
            "False_Easting 0 False_Northing 0 Central_Meridian -96 Standard_Parallel_1 29.5 Standard_Parallel_2 45.5 Latitude_Of_Origin 23"),
        system(
            "26716",
            447_000,
            4_636_000,
            NAD_27,
            "Transverse_Mercator",
            METRES,
            "False_Easting 500000 False_Northing 0 Central_Meridian -87 Scale_Factor 0.9996 Latitude_Of_Origin 0"),
        system(
            "EPSG:3035",
            4_552_000,
            3_273_000,
            ON_GRS_80,
            "Lambert_Azimuthal_Equal_Area",
            METRES,
            "False_Easting 4321000 False_Northing 3210000 Central_Meridian 10 Latitude_Of_Origin 52"),
        system(
            "EPSG:3078",
            620_000,
            240_000,
            ON_GRS_80,
            "Hotine_Oblique_Mercator_Azimuth_Natural_Origin",
            METRES,
            "False_Easting 2546731.496 False_Northing -4354009.816 Scale_Factor 0.9996 Azimuth 337.25556 Longitude_Of_Center -86 Latitude_Of_Center 45.3091666666667"));
  }

  /** The code's table, our reading of the text and Apache SIS's are three separate routes. */
  @ParameterizedTest
  @MethodSource("systems")
  void codeAndTextAgree(String code, String text, Coordinate point) {
    Coordinate independent = SisProjections.toDegrees(Datums.withShift(text)).apply(point);
    assertThat(Geodesy.metres(degrees(code, point), independent)).isLessThan(0.05);
    assertThat(Geodesy.metres(degrees(text, point), independent)).isLessThan(0.05);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/crs/reference-points.csv")
  @CsvFileSource(resources = "/crs/reference-texts.tsv", delimiter = '\t', quoteCharacter = '`')
  void placesAPointWhereProjDoes(
      String system, double x, double y, double lon, double lat, double metres) {
    Crs crs = Crs.parse(system);
    Coordinate placed =
        crs.toWgs84(new GeometryFactory().createPoint(new Coordinate(x, y))).getCoordinate();
    assertThat(Geodesy.metres(placed, new Coordinate(lon, lat))).isLessThan(metres);
    assertThat(crs.isUnshifted()).isFalse();
  }

  @Test
  void anOldEllipsoidIsNotTakenForARaisedOne() {
    assertThat(Datums.needsShift(6_378_245, 6_356_863.019)).as("Krassovsky").isTrue();
    assertThat(Datums.needsShift(6_378_388, 6_356_911.946)).as("International").isTrue();
    assertThat(Datums.needsShift(6_378_160, 6_356_774.719)).as("Australian").isTrue();
  }

  @Test
  void anglesMayBeGradsFromParis() {
    String base =
        "GEOGCS['GCS_NTF_Paris',DATUM['D_NTF',SPHEROID['Clarke_1880_IGN',6378249.2,293.4660212936265],TOWGS84[-168,-60,320,0,0,0,0]],PRIMEM['Paris',2.337229166666667],UNIT['Grad',0.01570796326794897]]";
    String text =
        wkt(
            base,
            "Lambert_Conformal_Conic",
            METRES,
            "False_Easting 600000 False_Northing 2200000 Central_Meridian 0 Standard_Parallel_1 52 Scale_Factor 0.99987742 Latitude_Of_Origin 52");
    Coordinate paris = new Coordinate(601_000, 2_428_000);
    assertThat(Geodesy.metres(degrees(text, paris), degrees("EPSG:27572", paris))).isLessThan(1);
    assertThat(Geodesy.metres(degrees(text, paris), new Coordinate(2.35, 48.85))).isLessThan(500);
  }

  @Test
  void falseOriginInFeetIsTheProjectionsOrigin() {
    assertThat(
            Geodesy.metres(
                degrees("EPSG:3435", new Coordinate(984_250, 0)),
                new Coordinate(-88 - 1 / 3.0, 36 + 2 / 3.0)))
        .isLessThan(0.01);
  }

  @Test
  void webMercatorIsSpherical() {
    String text = wkt(ON_GRS_80, "Mercator_Auxiliary_Sphere", METRES, "False_Easting 0");
    Coordinate point = new Coordinate(0, 6_378_137 * Math.log(Math.tan(Math.toRadians(45 + 25))));
    Stream.of(text, "EPSG:3857", "102100")
        .forEach(system -> assertThat(degrees(system, point).y).isCloseTo(50, within(1e-7)));
  }

  @Test
  void oldDatumIsShiftedOrFlagged() {
    Coordinate seattle = new Coordinate(-122.3, 47.6);
    assertThat(Geodesy.metres(degrees(NAD_27, seattle), seattle)).isBetween(80.0, 110.0);
    assertThat(Geodesy.metres(degrees(NAD_27, seattle), degrees("EPSG:4267", seattle)))
        .isLessThan(0.01);
    assertThat(parse(NAD_27).isUnshifted()).isFalse();
    assertThat(parse(ON_GRS_80).isUnshifted()).isFalse();
    assertThat(parse(NAD_27.replace("North_American_1927", "Other")).isUnshifted()).isTrue();
  }

  @Test
  void readsTheNewerTextWithLatitudeFirst() {
    String text =
        "GEOGCRS['WGS 84',DATUM['World Geodetic System 1984',ELLIPSOID['WGS 84',6378137,298.257223563]],CS[ellipsoidal,2],AXIS['latitude',north],AXIS['longitude',east],ANGLEUNIT['degree',0.0174532925199433]]";
    assertThat(Geodesy.metres(degrees(text, new Coordinate(-87, 41)), new Coordinate(-87, 41)))
        .isLessThan(0.01);
  }

  @Test
  void damagedTextIsReadOrRefused() {
    List<String> texts = systems().map(system -> (String) system.get()[1]).toList();
    for (int seed = 0; seed < Integer.getInteger("plumbline.trials", 150); seed++) {
      byte[] text = texts.get(seed % texts.size()).getBytes(StandardCharsets.UTF_8);
      try {
        Crs crs = parse(new String(Damage.to(text, seed), StandardCharsets.UTF_8));
        Coordinate point = crs.isGeographic() ? new Coordinate(5, 5) : new Coordinate(5e5, 5e5);
        assertThat(crs.toWgs84(new GeometryFactory().createPoint(point)).getCoordinate().y)
            .isBetween(-90.0, 90.0);
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal.getMessage()).isNotBlank();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"EPSG:99999", "EPSG:4978", "Illinois East", "LOCAL_CS['site',UNIT['Meter',1]]"})
  void refusesWhatItDoesNotKnow(String text) {
    assertThatThrownBy(() -> parse(text)).isInstanceOf(IllegalArgumentException.class);
  }

  private static Arguments system(
      String code, double x, double y, String base, String method, String unit, String parameters) {
    return Arguments.of(code, wkt(base, method, unit, parameters), new Coordinate(x, y));
  }

  private static String wkt(String base, String method, String unit, String parameters) {
    return "PROJCS['p',%s,PROJECTION['%s'],%s%s]"
        .formatted(
            base, method, parameters.replaceAll("(\\S+) (\\S+) ?", "PARAMETER['$1',$2],"), unit)
        .replace('\'', '"');
  }

  private static Crs parse(String text) {
    return Crs.parse(text.replace('\'', '"'));
  }

  private static Coordinate degrees(String system, Coordinate point) {
    return parse(system).toWgs84(new GeometryFactory().createPoint(point)).getCoordinate();
  }
}
