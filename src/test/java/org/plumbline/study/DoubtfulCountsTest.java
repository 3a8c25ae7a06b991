package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Study;
import org.plumbline.testing.Command;

/** Counts that can be read, but would give wrong figures without a word. */
class DoubtfulCountsTest extends TinyStudy {
  private static final String SPARE = "01,1,1,west\n02,2,2,west\n03,3,3,east\n04,4,4,east\n";

  /** The rows are parted by semicolons. */
  private void counts(String header, String rows) {
    String[] cells = rows.split(";", -1);
    write(
        "counts.csv",
        IntStream.range(0, cells.length)
            .mapToObj(row -> "0" + (row + 1) + "," + cells[row] + (row < 2 ? ",west\n" : ",east\n"))
            .collect(Collectors.joining("", "block," + header + ",zone\n", "")));
  }

  @Test
  void warnsOfPercentagesAndFractions() {
    counts("a,b", "83.5,16.5;90.2,9.7;60,40;0,0");
    assertThat(warning(read(), "percentages-as-counts"))
        .contains("units.groups", "percentages", "100");
    counts("a,b", "0.83,0.17;0.9,0.1;0.6,0.4;1,0");
    assertThat(warning(read(), "percentages-as-counts")).contains("fractions");
    counts("pct_a,pct_b", "53,17;20,10;60,40;70,3");
    assertThat(warning(read("units.groups={A: pct_a, B: pct_b}"), "percentages-as-counts"))
        .contains("100");
    counts("a,b,all", "83,17,900;90,10,50;60,40,300;0,100,70");
    assertThat(
            warning(
                read("units.groups=", "units.votes={A: a, B: b}", "units.population=all"),
                "percentages-as-counts"))
        .contains("units.votes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"83,17;90,10;60,40;0,100", "1,0;0,1;1,0;0,1", "8.5,1.5;90.2,9.7;160,40;3,0.5"})
  void takesOtherCountsAsTheyAre(String rows) {
    counts("a,b", rows);
    assertThat(read().warnings()).isEmpty();
  }

  @Test
  void namesAJoinedRowWhosePeopleAreLost() {
    write("counts.csv", "block,a,b,zone\n" + SPARE + "99,300,10,east\n98,0,0,east\n");
    assertThat(warning(read(), "unmatched-rows")).endsWith(": 99 (310 people).");
    assertThat(warning(read("publish.unit-counts=false"), "unmatched-rows")).doesNotContain("310");
    write("counts.csv", "block,a,b,zone\n,297,13,east\n" + SPARE);
    assertThat(warning(read(), "unmatched-rows")).endsWith(": line 2 (310 people).");
  }

  @Test
  void onlyCountsAWiderTablesRows() {
    String wider = "block,a,b,zone\n" + SPARE + SPARE.replace("0", "7");
    write("counts.csv", wider);
    assertThat(read().warnings()).isEmpty();
    assertThat(Command.run("check", folder).expect(0).out())
        .containsPattern("Rows of no unit +4 in counts.csv");
    write("counts.csv", wider + "04A,300,10,east\n");
    assertThat(warning(read(), "unmatched-rows")).endsWith(": 04A (310 people).");
  }

  @Test
  void warnsOfPeopleInNoGroup() {
    counts("a,b,all", "300,100,400;100,300,400;0,0,100;0,0,200");
    Study study = read("units.population=all");
    assertThat(study.warnings()).hasSize(1);
    assertThat(warning(study, "districts-without-groups")).contains(": east.", "300 people");
    counts("a,b,all", "300,100,400;100,300,400;0,0,300;150,50,200");
    assertThat(warning(read("units.population=all"), "units-without-groups"))
        .contains("(300 people)", ": 03.");
  }

  @Test
  void matchesDecimalIdsThatLostTheirZeros() {
    write(
        "units.geojson",
        TextEncoders.geoJson(
            layer("75,613.1,5.01,501", square(0), square(1), square(2), square(3))));
    write(
        "counts.csv",
        "block,a,b,zone\n75.00,1,1,west\n0613.10,2,2,west\n5.01,4,4,east\n501.00,8,8,east\n");
    assertThat(people(read())).containsExactly(2, 4, 8, 16);
  }

  @Test
  void keepsApartDecimalIdsThatBothExist() {
    write(
        "units.geojson",
        TextEncoders.geoJson(
            layer("1.1,1.10,1.01,11", square(0), square(1), square(2), square(3))));
    write(
        "counts.csv", "block,a,b,zone\n1.10,1,1,west\n1.1,2,2,west\n11,4,4,east\n1.01,8,8,east\n");
    assertThat(people(read())).containsExactly(4, 2, 16, 8);
  }

  @Test
  void saysThatOnlyOneUnitIsLeft() {
    assertThat(warning(read("units.where.id=02"), "one-unit"))
        .contains("02, out of 4 rows in units.geojson");
  }

  @Test
  void readsSubgroupsThatOverlap() {
    Study study = read("units.subgroups={Poor: a, Young: a + b}");
    assertThat(study.units().subgroups().names()).containsExactly("Poor", "Young");
    assertThat(study.units().subgroups().at(1, 1)).isEqualTo(22);
    assertThat(people(study)).containsExactly(11, 22, 33, 44);
    assertThat(study.warnings()).isEmpty();
    assertThat(warning(read("units.subgroups.Poor=a + a"), "subgroup-above-population"))
        .contains("Poor", "4 units");
    assertThat(problem("units.subgroups.a=b")).contains("units.groups has this name too");
  }
}
