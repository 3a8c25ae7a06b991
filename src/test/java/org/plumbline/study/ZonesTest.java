package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.Layer;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Study;
import org.plumbline.model.Warning;

class ZonesTest extends TinyStudy {
  private static final String ZONES = "plans.now={file: ./zones.geojson}";

  private static final String POINT = "{'type':'Point','coordinates':[-99.97,40]}";

  /** A unit is 850 metres wide. */
  @ParameterizedTest
  @CsvSource({"3.001, -", "3.02, -", "3.05, east"})
  void unitThatZonesOnlyGrazeIsInNoDistrict(double edge, String district) {
    writeZones("west,east", span(0, 2), span(2, edge));
    Study study = read(ZONES);
    assertThat(districts(study)).isEqualTo("west west east " + district);
    assertThat(warning(study, district.equals("-") ? "units-barely-in-zones" : "split-units"))
        .contains("44 people");
  }

  @Test
  void unitOfWaterGoesWithItsLand() {
    writeZones("west,east", span(0, 2), span(2, 3.005));
    lastUnitIsMostlyWater();
    Study study = read(ZONES);
    assertThat(districts(study)).isEqualTo("west west east east");
    assertThat(study.warnings()).isEmpty();
    writeZones("west,east,ZZ", span(0, 2), span(2, 3.005), span(3.005, 4));
    assertThat(districts(read(ZONES))).isEqualTo("west west east east");
  }

  private void lastUnitIsMostlyWater() {
    write(
        "counts.csv",
        "block,a,b,ALAND20,AWATER20\n01,1,1,9,0\n02,1,1,9,0\n03,1,1,9,0\n04,1,1,5,995\n");
  }

  @Test
  void grazedUnitGoesWithItsOwnPoint() {
    writeZones("west,east", span(0, 2), span(2, 3.005));
    write(
        "counts.csv", "block,a,b,lon,lat\n01,1,1,,\n02,1,1,,\n03,1,1,,\n04,1,1,-99.96998,40.005\n");
    assertThat(districts(read(ZONES))).isEqualTo("west west east east");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NAME", "GEOID", "n"})
  void undefinedSchoolDistrictIsNoneUnderAnyId(String id) {
    writeZones(
        new Layer(
            List.of("NAME", "GEOID", "n"),
            List.of(
                List.of("Oak", "0900030", "1"),
                List.of("Elm", "0900060", "2"),
                List.of("School District Not Defined", "0999997", "3")),
            List.of(span(0, 2), span(2, 3), span(3, 4))));
    Study study = read("sites=", ZONES, "plans.now.id=" + id);
    assertThat(study.sites()).hasSize(2);
    assertThat(study.warnings()).extracting(Warning::code).containsExactly("unassigned-units");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"null", POINT, "{'type':'LineString','coordinates':[[-99.97,40],[-99.96,40]]}"})
  void zoneWithNoPolygonIsNamed(String shape) {
    writeZones("west", span(0, 4));
    String feature = "{'type':'Feature','properties':{'id':'%s'},'geometry':%s},";
    String more = feature.formatted("east", shape) + feature.formatted("Library", POINT);
    edit("zones.geojson", "\"features\":[", ("'features':[" + more).replace('\'', '"'));
    assertThat(warning(read(ZONES), "zones-without-shape")).endsWith(": east.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0"})
  void zonesWithoutNamesAreNumberedByRow(String id) {
    writeZones(id + "," + id, span(1, 4), span(0, 1));
    assertThat(districts(read("sites=", ZONES))).isEqualTo("2 1 1 1");
    assertThat(warning(read("sites=", "plans.next.file=./zones.geojson"), "zones-numbered"))
        .contains("plan next");
  }

  @Test
  void zonesWithoutColumnsAreNumberedByRow() {
    writeZones(
        new Layer(List.of(), List.of(List.of(), List.of()), List.of(span(0, 3), span(3, 4))));
    Study study = read("sites=", ZONES);
    assertThat(districts(study)).isEqualTo("1 1 1 2");
    assertThat(study.warnings()).isEmpty();
  }

  private void writeZones(String ids, Geometry... shapes) {
    writeZones(layer(ids, shapes));
  }

  private void writeZones(Layer zones) {
    write("zones.geojson", TextEncoders.geoJson(zones));
  }
}
