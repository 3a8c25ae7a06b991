package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Study;

class CountsTest extends TinyStudy {
  @ParameterizedTest
  @ValueSource(strings = {"", "*", "<10", "N/A", "†", "-9", "-666666666", "(X)", "1e300"})
  void suppressedCountIsNeverANumber(String cell) {
    edit("counts.csv", "20,2", cell + ",2");
    assertThat(problem()).contains("counts.csv, column \"a\"", "02 (line 3", "units.missing");
    Study skipped = read("units.missing=skip");
    assertThat(people(skipped)).containsExactly(11, 33, 44);
    assertThat(warning(skipped, "skipped-units")).endsWith(": 02.");
    Study zeroed = read("units.missing=zero");
    assertThat(people(zeroed)).containsExactly(11, 2, 33, 44);
    assertThat(warning(zeroed, "missing-as-zero")).endsWith(": 02.");
  }

  @Test
  void unitThatAJoinedTableLacksIsMissing() {
    edit("counts.csv", "03,30,3,east\n", "");
    assertThat(problem()).contains("counts.csv: has no row for 1 of the units: 03");
  }

  @Test
  void percentagesAreNotCounts() {
    edit("counts.csv", "20,2", "20%,2");
    assertThat(problem()).contains("holds percentages");
  }

  @Test
  void differenceBelowZeroIsZero() {
    edit("counts.csv", "20,2", "2,20");
    Study study = read("units.groups=", "units.population=a - b");
    assertThat(people(study)).containsExactly(9, 0, 27, 36);
    assertThat(warning(study, "negative-difference")).contains("units.population", "02");
  }

  @Test
  void columnWithTheExactNameBeatsArithmetic() {
    write(
        "counts.csv",
        "block,a,b,a - b,zone\n01,9,1,5,west\n02,9,1,5,west\n03,9,1,5,east\n04,9,1,5,east\n");
    assertThat(people(read("units.population=a - b + b"))).containsOnly(6);
  }

  @Test
  void damagedIdsAreMatchedWithAWarning() {
    write(
        "counts.csv",
        "block,a,b,zone\n1,10,1,west\n2.0,20,2,west\n1000000US03,30,3,east\n04,40,4,east\n");
    Study study = read();
    assertThat(people(study)).containsExactly(11, 22, 33, 44);
    assertThat(warning(study, "ids-mended")).contains("1 = 01", "2.0 = 02");
  }

  @Test
  void ambiguousIdIsNotMatched() {
    edit("units.geojson", "\"02\"", "\"001\"");
    edit("counts.csv", "01,10,1,west\n02,20,2,west", "1,10,1,west");
    assertThat(problem()).contains("no row for 2 of the units: 01, 001");
  }

  @Test
  void idsThatMostlyDifferGiveOneMessageWithBothSides() {
    edit("counts.csv", "\n0", "\nX");
    assertThat(problem()).contains("such as X1, X2, X3", "such as 01, 02, 03");
    edit("counts.csv", "\nX", "\n1.7031E+1");
    assertThat(problem()).contains("A spreadsheet has rounded");
  }

  @Test
  void duplicateIdsAreNamed() {
    edit("counts.csv", "04,40", "01,1,1,west\n04,40");
    assertThat(problem()).contains("duplicate ids: line 5: \"01\"");
    edit("units.geojson", "\"04\"", "\"03\"");
    assertThat(problems())
        .anyMatch(
            problem -> problem.contains("units.geojson") && problem.contains("duplicate ids"));
  }

  @Test
  void whereKeepsRowsAndForgivesLinksToTheRest() {
    write("links.csv", "a,b\n01,02\n02,03\n");
    Study study = read("units.where.zone=West", "units.neighbours=./links.csv");
    assertThat(people(study)).containsExactly(11, 22);
    assertThat(study.warnings()).isEmpty();
    assertThat(problem("units.where.zone=wets")).contains("Did you mean \"west\"?");
  }

  @Test
  void groupsFarFromThePopulationAreNoted() {
    assertThat(warning(read("units.population=a + a + b + b"), "groups-far-from-population"))
        .contains("50%");
    assertThat(warning(read("units.population=a"), "groups-above-population")).contains("4 units");
  }

  @Test
  void districtsWithoutPeopleOrVotesAreNoted() {
    edit("counts.csv", "10,1,west\n02,20,2", "0,0,west\n02,0,0");
    Study study = read("units.votes={X: a, Y: b}");
    assertThat(warning(study, "empty-districts")).contains("west");
    assertThat(warning(study, "districts-without-votes")).contains("west");
  }

  @Test
  void warningsWithholdCountsThatMayNotBePublished() {
    edit("counts.csv", "4,east", "4,");
    assertThat(warning(read(), "unassigned-units")).contains("44 people");
    assertThat(warning(read("publish.unit-counts=false"), "unassigned-units")).doesNotContain("44");
  }
}
