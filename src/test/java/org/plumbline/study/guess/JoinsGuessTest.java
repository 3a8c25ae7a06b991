package org.plumbline.study.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.study.guess.Init.blocks;
import static org.plumbline.study.guess.Init.rows;
import static org.plumbline.study.guess.Init.strips;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Site;
import org.plumbline.testing.Folders;

class JoinsGuessTest {
  private static final String ZONES = strips("school", "Oak", "Elm");
  private static final String UNITS = blocks("unit_id", row -> "u" + row);
  private static final String ROSTER =
      rows(
          "student_id,longitude,latitude,ethnicity,low_income",
          12,
          row ->
              "pupil"
                  + row
                  + ","
                  + (row * 10 + 5) / 1000.0
                  + ",0.005,"
                  + List.of("White", "white", "Black", "").get(row % 4)
                  + (row < 5 ? ",Y" : ",N"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GEOID20           | 0600140010010%02d  | state,county,tract,block | 06,001,400100,10%02d
      GEOID20           | 0600140010010%02d  | block,tract,county,state | 10%02d,400100,1,6
      code              | 77-ab%02d          | second,first             | ab%02d,77
      STATEFP,COUNTYFP  | 06,0%02d           | GEOID                    | 060%02d
      """)
  void joinsOnIdsOfSeveralColumns(String unitIds, String unit, String tableIds, String id) {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            blocks(unitIds, unit::formatted),
            "zones.geojson",
            ZONES,
            "counts.csv",
            rows(
                "P2_001N,P2_002N,P2_005N,P2_006N," + tableIds,
                12,
                row -> "20,5,10,1," + id.formatted(row)));

    assertThat(init.groups()).isEqualTo("Hispanic 60, White 120, Black 12, Other 48");
    assertThat(init.plans()).containsExactly("zones");
  }

  @Test
  void precinctsAreNumberedWithinCounties() {
    Init init =
        Init.run(
            folder,
            "map.geojson",
            blocks("county,precinct,CD", row -> "C" + row / 4 + "," + row % 4 + "," + row / 6),
            "counts.csv",
            rows(
                "precinct,county,people", 12, row -> row % 4 + ",C" + row / 4 + "," + (100 + row)));

    assertThat(init.yaml()).contains("id: [county, precinct]");
    assertThat(init.people()).isEqualTo(1266);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRosterIsCountedAndItsRowsAreNotKept(boolean hasUnits) {
    if (hasUnits) {
      Folders.write(folder, Map.of("areas.geojson", UNITS));
    }
    Init init = Init.run(folder, "zones.geojson", ZONES, "list.csv", ROSTER);

    assertThat(init.groups()).isEqualTo("Black 3, White 6, Other 3");
    assertThat(init.study().units().count()).isEqualTo(hasUnits ? 12 : 2);
    assertThat(init.study().sites()).extracting(Site::id).containsExactly("Elm", "Oak");
    assertThat(init.yaml()).contains("unit-counts: false");
    assertThat(Init.totals(init.study().units().subgroups(), init.study().units().count()))
        .isEqualTo("Low income 5");
    assertThat(init.yaml() + init.command().out() + init.command().err())
        .doesNotContainPattern("pupil\\d");
  }

  @Test
  void aListOfMembersDoesNotReplaceTheUnitsCounts() {
    Init init =
        Init.run(
            folder,
            "zones.geojson",
            ZONES,
            "areas.geojson",
            blocks("id,people", row -> "u" + row + ",5"),
            "board.csv",
            "seat,lon,lat,race\nfirst,0.005,0.005,White\nsecond,0.095,0.005,Black\n");

    assertThat(init.people()).isEqualTo(60);
  }

  @Test
  void aRosterMayMarkGroupsWithOnesAndZeros() {
    Init init =
        Init.run(
            folder,
            "zones.geojson",
            ZONES,
            "areas.geojson",
            UNITS,
            "list.csv",
            rows(
                "pupil_id,lon,lat,white,black",
                30,
                row ->
                    row + "," + (row * 4 + 1) / 1000.0 + ",0.005," + (row < 20 ? "1,0" : "0,1")));

    assertThat(init.groups()).isEqualTo("White 20, Black 10");
    assertThat(init.study().units().count()).isEqualTo(12);
  }

  @Test
  void countsOnCoarserShapesAreSharedByArea() {
    Init init =
        Init.run(
            folder,
            "zones.geojson",
            ZONES,
            "areas.geojson",
            UNITS,
            "groups.geojson",
            strips("GEOID,people,white,black", "g1,400,300,100", "g2,800,400,400", "g3,40,0,40"));

    assertThat(init.plans()).containsExactly("zones");
    assertThat(init.study().units().people(5)).isCloseTo(200, within(0.01));
    assertThat(init.groups()).isEqualTo("White 700, Black 540");
  }

  @Test
  void aFinerLayerWeightsTheShares() {
    Init init =
        Init.run(
            folder,
            "map.geojson",
            blocks("id,current", row -> "u" + row + (row < 6 ? ",Oak" : ",Elm")),
            "groups.geojson",
            strips("GEOID,people,white,black", "g1,400,300,100", "g2,800,400,400"),
            "homes.csv",
            "code,lon,lat,people\nh1,0.005,0.005,3\nh2,0.015,0.005,1\nh3,0.095,0.005,2\nh4,0.115,0.005,2\n");

    assertThat(init.study().units().people(0)).isCloseTo(300, within(0.01));
    assertThat(init.people()).isCloseTo(1200, within(0.01));
  }

  @Test
  void planningUnitsWithPlansAreKeptThoughThePointsAreFiner() {
    Init init =
        Init.run(
            folder,
            "map.geojson",
            blocks(
                "id,current,option_a",
                row -> "u" + row + (row < 6 ? ",Oak" : ",Elm") + (row < 4 ? ",Oak" : ",Elm")),
            "homes.csv",
            rows(
                "code,lon,lat,students",
                60,
                row -> "h" + row + "," + (row * 2 + 1) / 1000.0 + ",0.005,2"));

    assertThat(init.plans()).containsExactly("current", "option-a");
    assertThat(init.study().units().people(0)).isEqualTo(10);
  }

  @Test
  void blocksWithCountsStayTheUnitsBesideZonesThatNameTheirFeeders() {
    Init init =
        Init.run(
            folder,
            "b.geojson",
            blocks("id,people", row -> "u" + row + ",5"),
            "m.geojson",
            strips("NAME,middle_school", "Oak,North", "Elm,North", "Ash,South", "Fir,South"));

    assertThat(init.study().units().count()).isEqualTo(12);
    assertThat(init.study().sites()).hasSize(4);
    assertThat(init.lastLines()).contains("Which column of m.geojson", "middle_school (2 values)");
  }
}
