package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.Layer;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Study;
import org.plumbline.model.Warning;
import org.plumbline.testing.Command;

class LocationJoinTest extends TinyStudy {
  private static final String ROSTER =
      """
      name,lon,lat,race,poor
      Secret1,-99.99512,40.00512,A,Y
      Secret2,-99.99512,40.00512,a,N
      Secret3,-99.98512,40.00512,B,Y
      Secret4,-99.96512,40.00512,B,N
      Secret5,-99.91512,40.00512,A,N
      Secret6,,,B,N
      """;

  private void join(String keys) {
    write("zones.csv", "id,zone\n01,west\n02,west\n03,east\n04,east\n");
    edit(
        "audit.yaml",
        "{file: counts.csv, id: block}",
        "{file: zones.csv}\n    - {by: location, " + keys + "}");
  }

  private void roster(String rows) {
    write("roster.csv", rows);
    join("file: roster.csv, count: race");
  }

  /** Each row is written "a,b". */
  private void polygons(List<String> rows, Geometry... shapes) {
    write(
        "areas.geojson",
        TextEncoders.geoJson(
            new Layer(
                List.of("a", "b"),
                rows.stream().map(row -> List.of(row.split(",", -1))).toList(),
                List.of(shapes))));
    join("file: areas.geojson");
  }

  @Test
  void countsARosterByValue() {
    roster(ROSTER);
    Study study = read();
    assertThat(people(study)).containsExactly(2, 1, 0, 1);
    assertThat(study.units().groups().at(0, 0)).isEqualTo(2);
    assertThat(study.warnings()).hasSize(1);
    assertThat(warning(study, "outside-units"))
        .startsWith("2 of the 6 rows of roster.csv")
        .endsWith("figure.");
    assertThat(people(read("units.join.1.count=[race, poor]", "units.population=poor=Y")))
        .containsExactly(1, 1, 0, 0);
  }

  @Test
  void warnsOfPeopleWhomNoGroupNames() {
    roster(ROSTER + "Secret7,-99.975,40.005,C,N\n");
    assertThat(warning(read(), "roster-rows-uncounted")).contains("(1 person)");
    Study counted = read("units.population=count");
    assertThat(people(counted)).containsExactly(2, 1, 1, 1);
    assertThat(counted.warnings())
        .extracting(Warning::code)
        .doesNotContain("roster-rows-uncounted");
  }

  @Test
  void quotesNoRowOfARosterInAnError() {
    roster(ROSTER);
    assertThat(problems("units.join.1.count=name").toString())
        .contains("no column \"a\"")
        .doesNotContain("Secret");
    assertThat(problems("units.population=name").toString())
        .contains("line 2")
        .doesNotContain("Secret");
    for (String longitude : List.of("12 Secret Street", "99.99512", "1234512")) {
      write("roster.csv", "lon,lat,race\n" + longitude + ",40.00512,A\n");
      assertThat(problem())
          .contains("cannot be used")
          .doesNotContain("Secret", "99.9", "100.0", "40.0", "12345");
    }
  }

  @Test
  void publishesNoRowOfARoster() throws IOException {
    roster(ROSTER);
    Path out = folder.resolve("out");
    Command.run("audit", folder, "--alternatives", "none", "--out", out).expect(0);
    try (Stream<Path> files = Files.walk(out)) {
      List<Path> published = files.filter(Files::isRegularFile).toList();
      assertThat(published).contains(out.resolve("index.html"));
      for (Path file : published) {
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
            .doesNotContain("Secret", "99.99512", "40.00512");
      }
    }
  }

  @Test
  void sumsPointsWithoutTakingTheirCoordinates() {
    write(
        "homes.csv",
        "lon,lat,a,b\n-99.999,40.001,3,1\n-99.998,40.001,2,0\n-99.961,40.001,0,7\n-99.9,40,5,6\n");
    join("file: homes.csv");
    Study study = read();
    assertThat(people(study)).containsExactly(6, 0, 0, 7);
    assertThat(study.geography().points().orElseThrow().get(0).lon())
        .isCloseTo(-99.995, within(1e-9));
    assertThat(warning(study, "outside-units")).endsWith(": a 5, b 6.");
    assertThat(warning(read("publish.unit-counts=false"), "outside-units")).endsWith("figure.");
  }

  @Test
  void sharesPolygonsByAreaAndReportsTheRest() {
    polygons(List.of("30,0", "40,10"), span(0, 1.5), span(2.5, 5));
    Study study = read();
    assertThat(people(study)).containsExactly(new double[] {20, 10, 10, 20}, within(1e-6));
    assertThat(warning(study, "outside-units"))
        .startsWith("1 of the 2 rows")
        .endsWith(": a 16, b 4.");
  }

  @Test
  void sharesPolygonsByAFinerLayersPeople() {
    polygons(List.of("80,0", "0,10"), span(0, 2), span(2, 4));
    write("blocks.csv", "lon,lat,pop\n-99.995,40.005,1\n-99.985,40.005,3\n");
    Study study = read("units.join.1.weights={file: ./blocks.csv, population: pop}");
    assertThat(people(study)).containsExactly(new double[] {20, 60, 5, 5}, within(1e-6));
    assertThat(warning(study, "shared-by-area")).contains("1 polygon holds");
  }

  @Test
  void appliesTheRuleForMissingCounts() {
    polygons(List.of("10,2", "-666666666,4", "6,6"), span(0, 1), span(0, 2), span(2, 4));
    assertThat(problem()).contains("areas.geojson, column \"a\"", "item 2");
    Study zeroed = read("units.missing=zero");
    assertThat(people(zeroed)).containsExactly(new double[] {14, 2, 6, 6}, within(1e-6));
    assertThat(warning(zeroed, "missing-rows-as-zero")).contains("“a”", "1 row");
    assertThat(districts(read("units.missing=skip"))).isEqualTo("east east");
  }

  @Test
  void refusesWhatCannotBeSummed() {
    polygons(List.of("10,2"), span(10, 11));
    assertThat(problem()).contains("nothing in areas.geojson lies in any unit");
    assertThat(problem("units.funding-per-person=a")).contains("a rate cannot be summed");
    assertThat(problem("units.join.1.file=./counts.csv")).contains("no shapes or coordinates");
    assertThat(problem("units.file=./zones.csv")).contains("no polygons");
    assertThat(problems("units.join.0.count=zone").toString()).contains("only with `by: location`");
  }
}
