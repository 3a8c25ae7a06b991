package org.plumbline.study.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.study.guess.Init.blocks;
import static org.plumbline.study.guess.Init.layers;
import static org.plumbline.study.guess.Init.rows;
import static org.plumbline.study.guess.Init.strips;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.format.BinaryEncoders;

class PlansGuessTest {
  private static final String BLOCKS = blocks("id,people", row -> "u" + row + ",5");
  private static final String TWO = strips("school", "Oak", "Elm");
  private static final String THREE = strips("school", "Oak", "Elm", "Ash");
  private static final String FOUR = strips("school", "Oak", "Elm", "Ash", "Fir");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "current, board-proposal, current, board-proposal",
    "zones, a proposal, zones, a-proposal",
    "old zones, New zones, old-zones, new-zones",
    "old, current, old, current",
    "z 2019, a 2024, z-2019, a-2024",
    "Zones SY24-25, Attendance SY26-27, zones-sy24-25, attendance-sy26-27",
    "2024-2025/Elementary, 2026-2027/Elementary, 2024-2025, 2026-2027",
    "today/zones, draft/zones, today, draft",
    "New Haven zones, New Haven option B, new-haven-zones, new-haven-option-b"
  })
  void namesOfFilesAndFoldersTellTodayFromTheProposal(
      String today, String proposal, String first, String last) {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            today + ".geojson",
            THREE,
            proposal + ".geojson",
            TWO);

    assertThat(init.plans()).containsExactly(first, last);
    assertThat(init.study().audited().assignment().districts()).hasSize(2);
    assertThat(init.lastLines()).isEmpty();
  }

  @Test
  void layersOfOneNameGoByTheirFiles() throws IOException {
    for (Map.Entry<String, String> file :
        Map.of("current", THREE, "board-proposal", TWO).entrySet()) {
      Files.write(
          folder.resolve(file.getKey() + ".zip"),
          BinaryEncoders.zip(
              Map.of(
                  "Zones.geojson", file.getValue().getBytes(StandardCharsets.UTF_8),
                  "Schools.csv",
                      "school,seats\nOak,9\nElm,9\nAsh,9\n".getBytes(StandardCharsets.UTF_8))));
    }
    Init init = Init.run(folder, "blocks.geojson", BLOCKS);

    assertThat(init.plans()).containsExactly("current", "board-proposal");
    assertThat(init.study().audited().id()).isEqualTo("board-proposal");
  }

  @Test
  void aFolderThatHoldsEveryPlanTellsNothing() {
    Init init =
        Init.run(
            folder,
            "current work/blocks.geojson",
            blocks("id,people,school", row -> "u" + row + (row < 6 ? ",5,Oak" : ",5,Elm")),
            "current work/proposal/zones.geojson",
            THREE,
            "current work/other.geojson",
            FOUR);

    assertThat(init.plans()).containsExactly("school", "other", "proposal");
  }

  @Test
  void columnsOfOneNameGoByTheirFolders() {
    Init init =
        Init.run(
            folder,
            "2024/blocks.geojson",
            blocks("id,people,school", row -> "u" + row + (row < 6 ? ",5,Oak" : ",5,Elm")),
            "2026/blocks.geojson",
            blocks("id,people,school", row -> "u" + row + (row < 4 ? ",5,Oak" : ",5,Elm")));

    assertThat(init.plans()).containsExactly("2024", "2026");
  }

  @Test
  void saysLastWhenNothingTellsWhichPlanIsTodays() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            "a.geojson",
            THREE,
            "b.geojson",
            TWO,
            "c.geojson",
            FOUR);

    assertThat(init.lastLines()).contains("today's? \"a\"", "also be b, c.", "judged? \"c\"");
  }

  @Test
  void identicalPlansAreNamedAndNotComparedWithEachOther() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            blocks("id,people,school", row -> "u" + row + (row < 6 ? ",5,Oak" : ",5,Elm")),
            "a.geojson",
            THREE,
            "b.geojson",
            TWO);

    assertThat(init.study().audited().id()).isEqualTo("a");
    assertThat(init.lastLines()).contains("identical: school, b.");
  }

  @Test
  void aProposalThatChangesNothingIsSaidToBeSo() {
    Init init =
        Init.run(folder, "blocks.geojson", BLOCKS, "current.geojson", TWO, "proposed.geojson", TWO);

    assertThat(init.lastLines()).contains("identical: current, proposed.", "compared with itself");
  }

  @Test
  void takesOneKindOfDistrictFromBlockAssignmentFiles() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            "Assign_AIANNH.txt",
            rows("BLOCKID|AIANNHCE", 12, row -> "u" + row + "|" + row / 6),
            "Assign_CD.txt",
            rows("BLOCKID|DISTRICT", 12, row -> "u" + row + "|0" + row / 6),
            "Assign_INCPLACE_CDP.txt",
            rows("BLOCKID|PLACEFP", 12, row -> "u" + row + "|5200" + row / 8),
            "Assign_SLDU.txt",
            rows("BLOCKID|DISTRICT", 12, row -> "u" + row + "|00" + row % 2),
            "Assign_VTD.txt",
            rows("BLOCKID|COUNTYFP|DISTRICT", 12, row -> "u" + row + "|009|" + row / 7));

    assertThat(init.plans()).containsExactly("assign-cd");
    assertThat(init.lastLines()).contains("Assign_SLDU", "Assign_INCPLACE_CDP", "Assign_VTD");
  }

  @Test
  void levelsOfSchoolAreNotRivals() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            "a.geojson",
            strips("name", "Oak ES", "Elm ES", "Ash ES"),
            "b.geojson",
            strips("name", "Oak MS", "Elm MS"));

    assertThat(init.plans()).hasSize(1);
  }

  @Test
  void anAttributeThatRepeatsDoesNotMergeZones() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            "zones.geojson",
            strips("OBJECTID,Incumbent", "1,R", "2,D", "3,R", "4,D"));

    assertThat(init.study().sites()).hasSize(4);
  }

  @Test
  void zonesWithOnlyAnAttributeAreNumberedByRow() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            "zones.geojson",
            strips("Incumbent", "R", "D", "R", "D"));

    assertThat(init.study().sites()).hasSize(4);
    assertThat(init.lastLines()).contains("Incumbent (2 values)");
  }

  @Test
  void aSchoolsSeveralPolygonsAreOneZone() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            "zones.geojson",
            strips("OBJECTID,school", "1,Oak", "2,Elm", "3,Oak", "4,Elm"));

    assertThat(init.study().sites()).hasSize(2);
  }

  @Test
  void takesOneGradeOfOverlappingZones() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            "zones.geojson",
            layers(
                "school,grade",
                List.of(List.of("Oak,4", "Elm,4"), List.of("Oak,5", "Elm,5", "Ash,5"))));

    assertThat(init.plans()).hasSize(1);
    assertThat(init.study().warnings()).isEmpty();
    assertThat(init.yaml()).contains("grade: \"4\"");
    assertThat(init.lastLines()).contains("zones.geojson where grade is 5");
  }

  @Test
  void overlappingScenariosArePlans() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            "zones.geojson",
            layers(
                "school,scenario",
                List.of(
                    List.of("Oak,Proposed", "Elm,Proposed"),
                    List.of("Oak,Current", "Elm,Current", "Ash,Current"))));

    assertThat(init.plans()).containsExactly("current", "proposed");
    assertThat(init.study().audited().assignment().districts()).hasSize(2);
  }

  @Test
  void reportsAndOtherStudiesInSubfoldersAreLeftAlone() {
    Init init =
        Init.run(
            folder,
            "blocks.geojson",
            BLOCKS,
            "zones.geojson",
            TWO,
            "report/audit.json",
            "{}",
            "report/plan.geojson",
            THREE,
            "other/audit.yaml",
            "",
            "other/zones.geojson",
            THREE,
            "junk/cut.geojson",
            "{\"type\":",
            "walk-zones.geojson",
            TWO);

    assertThat(init.plans()).containsExactly("zones");
    assertThat(init.command().err()).contains("cut.geojson");
  }
}
