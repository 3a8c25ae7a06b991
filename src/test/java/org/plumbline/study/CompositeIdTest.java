package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Study;

class CompositeIdTest extends TinyStudy {
  private static final String CENSUS_PARTS = "units.join.0.id=[state, county, tract, block]";

  private void unitIds(String ids) {
    write(
        "units.geojson",
        TextEncoders.geoJson(layer(ids, square(0), square(1), square(2), square(3))));
  }

  private void unitsOfTwoColumns(String rows) {
    write("units.csv", "ward,precinct\n" + rows);
    edit("audit.yaml", "units.geojson\n  id: id", "units.csv\n  id: [ward, precinct]");
    edit("audit.yaml", ", id: block", "");
  }

  private void counts(String header, String... ids) {
    write(
        "counts.csv",
        IntStream.range(0, ids.length)
            .mapToObj(row -> ids[row] + "," + (row + 1) + ",10,west\n")
            .collect(Collectors.joining("", header + ",a,b,zone\n", "")));
  }

  private static List<String> ids(Study study) {
    return IntStream.range(0, study.units().count()).mapToObj(study.units()::id).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"06,001,061310", "6,1,61310", "6.0,1.0,61310.0", "6,1,613.1"})
  void joinsCensusCodesHoweverTheyWereSaved(String tract) {
    unitIds("060010613101003,060010613101002,060010613101001,060010613101000");
    counts(
        "state,county,tract,block",
        tract + ",1000",
        tract + ",1001",
        tract + ",1002",
        tract + ",1003");
    Study study = read(CENSUS_PARTS);
    assertThat(people(study)).containsExactly(14, 13, 12, 11);
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void findsLostZerosUnderOtherHeaders() {
    unitIds("70010011,70110001,70010001,70110011");
    counts("uf,mun,setor", "7,1,1", "7,1,11", "7,11,1", "7,11,11");
    assertThat(people(read("units.join.0.id=[uf, mun, setor]"))).containsExactly(12, 13, 11, 14);
  }

  @Test
  void findsTheSeparatorThatTheUnitsUse() {
    unitIds("A_2,A_1,B_1,B_2");
    counts("ward,precinct", "A,1", "A,2", "B,1", "B,2");
    assertThat(people(read("units.join.0.id=[ward, precinct]"))).containsExactly(12, 11, 13, 14);
  }

  @Test
  void joinsPartsWithNothingBetween() {
    unitsOfTwoColumns("A,1\nA,12\n");
    counts("id", "A12", "A1");
    Study study = read();
    assertThat(ids(study)).containsExactly("A1", "A12");
    assertThat(people(study)).containsExactly(12, 11);
  }

  @Test
  void keepsApartIdsThatWouldCollide() {
    unitsOfTwoColumns("1,11\n11,1\n2,3\n");
    counts("ward,precinct", "11,01", "02,03", "01,11");
    Study study = read();
    assertThat(ids(study)).containsExactly("1-11", "11-1", "2-3");
    assertThat(people(study)).containsExactly(13, 11, 12);
    assertThat(ids(read("units.where.ward=1"))).containsExactly("1-11");
  }

  @Test
  void neverMatchesOtherPartsThatJoinAlike() {
    unitsOfTwoColumns("1,11\n2,3\n2,4\n");
    counts("ward,precinct", "11,1", "2,3", "2,4");
    assertThat(problem()).contains("has no row for 1 of the units: 111");
  }

  @Test
  void reportsRepeatedAndUnknownParts() {
    unitsOfTwoColumns("1,2\n1,2\n");
    counts("ward,precinct", "1,2");
    assertThat(problem()).contains("column \"ward, precinct\": duplicate ids: line 3");
    assertThat(problem("units.id=[ward, precint]")).contains("Did you mean \"precinct\"?");
  }
}
