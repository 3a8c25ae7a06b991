package org.plumbline.study.guess;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.measures.PlanMeasurer;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Regions;
import org.plumbline.model.Study;

class BoardKeysGuessTest {
  private static final String SCHOOLS =
      "school,lon,lat,seats\nOak,0.02,0.005,60\nElm,0.06,0.005,60\nAsh,0.1,0.005,60\n";

  @TempDir Path folder;

  private static String school(int block) {
    return List.of("Oak", "Elm", "Ash").get(block / 4);
  }

  @Test
  void offersRegionsForecastsAndWalkZones() {
    Study study =
        Init.run(
                folder,
                "blocks.geojson",
                Init.blocks(
                    "id,students,black_students_2030,students_2030,proj_2035,current,MS2425,high_income",
                    block ->
                        "b%d,10,1,12,14,%s,%s,%s"
                            .formatted(
                                block,
                                school(block),
                                block < 6 ? "North" : "South",
                                block % 2 == 0 ? "yes" : "no")),
                "schools.csv",
                SCHOOLS,
                "walk-zones.geojson",
                Init.strips("note,name", "a,Oak", "b,Ash"))
            .study();
    assertThat(Init.totals(study.units().forecasts(), 12)).isEqualTo("2030 144, 2035 168");
    assertThat(study.geography().regions())
        .extracting(Regions::name, Regions::names)
        .containsExactly(Tuple.tuple("Middle school", List.of("North", "South")));
    assertThat(
            PlanMeasurer.measure(
                    new PlanContext(study, study.audited()), study.audited().assignment())
                .walkers())
        .hasValue(80);
  }

  @Test
  void takesTheNextLevelsMapAsRegions() {
    Study study =
        Init.run(
                folder,
                "blocks.geojson",
                Init.blocks("id,students", block -> "b" + block + ",10"),
                "schools.csv",
                SCHOOLS,
                "elementary.geojson",
                Init.strips("name", "Oak", "Elm", "Ash"),
                "middle.geojson",
                Init.strips("name", "North", "South"))
            .study();
    assertThat(study.plans()).hasSize(1);
    assertThat(study.geography().regions())
        .extracting(Regions::names)
        .containsExactly(List.of("North", "South"));
  }

  @Test
  void offersCountiesForElections() {
    Study study =
        Init.run(
                folder,
                "precincts.geojson",
                Init.blocks(
                    "id,population,CD,COUNTYFP",
                    block -> "p%d,10,%d,00%d".formatted(block, 1 + block / 6, 1 + block / 4)))
            .study();
    assertThat(study.geography().regions()).extracting(Regions::name).containsExactly("County");
  }
}
