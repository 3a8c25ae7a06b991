package org.plumbline.study.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.study.guess.Init.strips;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.Plumbline;
import org.plumbline.model.Counts;
import org.plumbline.model.Plan;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Units;
import org.plumbline.study.StudyReader;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;

class StudyGuesserTest {
  @TempDir Path folder;

  private StudyGuesser.Guess guess = new StudyGuesser.Guess("", List.of(), List.of());

  /** Guesses a study from files given as name and text by turns, and reads it back. */
  private Study study(String... namesAndTexts) {
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      Folders.write(folder, Map.of(namesAndTexts[i], namesAndTexts[i + 1]));
    }
    guess = StudyGuesser.guess(List.of(folder), folder);
    Folders.write(folder, Map.of(StudyReader.FILE_NAME, guess.yaml()));
    return Plumbline.read(folder);
  }

  /** Four units, each with these cells. */
  private static String units(String header, String cells) {
    return "id,zone,"
        + header
        + "\n"
        + Stream.of("a,Oak", "b,Oak", "c,Elm", "d,Elm")
            .map(unit -> unit + "," + cells + "\n")
            .collect(Collectors.joining());
  }

  private static String firstUnit(Counts counts) {
    return IntStream.range(0, counts.size())
        .mapToObj(each -> counts.names().get(each) + " " + (int) counts.at(0, each))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      P2_001N,P2_002N,P2_005N,P2_006N,P2_011N,P1_001N,P1_003N,P1_004N,P1_009N | 100,20,50,25,5,100,60,30,10 | Hispanic 20, White 50, Black 25, Other 5
      P0020001,P0020002,P0020005,P0020006,P0020011                            | 100,20,50,25,5      | Hispanic 20, White 50, Black 25, Other 5
      P001001,P001003,P001004,P001006,P001009                                 | 100,50,25,20,5      | White 50, Black 25, Asian 20, Other 5
      B03002_001E,B03002_001M,B03002_003E,B03002_003M,B03002_012E             | 100,9,50,9,20       | Hispanic 20, White 50, Other 30
      TOTPOP,NH_WHITE,H_WHITE,HISP,NH_AMIN                                    | 1000,500,9,200,5    | Hispanic 200, White 500, Other 300
      MEMBER,WH,BL,HI,AS                                                      | 100,50,25,20,5      | Hispanic 20, White 50, Black 25, Asian 5
      Population,Students,% White,Non-Hispanic White,White male,Latino        | 900,100,50,50,26,20 | Hispanic 20, White 50, Other 30
      white,black,other                                                       | 50,25,5             | White 50, Black 25, Other 5
      pupils,FRL                                                              | 100,40              | Low-income 40, Other 60
      """)
  void knowsTheUsualGroups(String header, String cells, String groups) {
    Units units = study("units.csv", units(header, cells)).units();

    assertThat(firstUnit(units.groups())).isEqualTo(groups);
    assertThat(units.people(0)).isEqualTo(units.groups().sum(0));
  }

  @Test
  void leavesCensusTablesThatOnlyShareTheirCodes() {
    // In the redistricting files, P5 counts people in prisons, dormitories and the like.
    assertThat(
            study("units.csv", units("POP20,P5_001N,P5_003N,P5_004N,P5_010N", "100,9,4,3,2"))
                .units()
                .groups()
                .isEmpty())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PRES96D,PRES96R,PRES16D,PRES16R,GOV18D,GOV18R  | 1,2,30,40,5,6
      G20PREDBID,G20PRELJOR,G20PRERTRU,G20PRERWRI    | 30,1,40,2
      dem_reg,rep_reg,dem_votes,gop_votes            | 1,2,30,40
      Democratic,Republican                          | 30,40
      """)
  void takesTheLatestPresidentialVotes(String header, String cells) {
    Study study = study("units.csv", units("TOTPOP," + header, "100," + cells));

    assertThat(study.kind()).isEqualTo(StudyKind.ELECTIONS);
    assertThat(firstUnit(study.units().votes())).isEqualTo("Democratic 30, Republican 40");
  }

  @Test
  void tellsJoinsAssignmentsNeighboursTripsAndSitesApart() {
    Study study =
        study(
            "areas.csv",
                "OBJECTID,code,lon,lat\n1,001,1,1\n2,002,1.01,1\n3,003,1.02,1\n4,004,1.03,1\n",
            "counts.csv", "area,students\n4,40\n3,<10\n2,20\n1,10\n",
            "a proposal.txt", "001|Oak\n002|Elm\n003|Elm\n004|Elm\n",
            "current.csv", "school,area\nOak,001\nOak,002\nElm,003\nElm,004\n",
            "links.csv", "from,to\n001,002\n002,003\n003,004\n",
            "trips.csv", "area,school,minutes\n001,Oak,5\n001,Elm,6\n002,Oak,7\n004,Elm,8\n",
            "schools.csv",
                "OBJECTID,school,Seats,Rating,Score\n1,Elm,90,2,\n2,Oak,50,1,5\n3,Ash,,,\n",
            "holidays.csv", "day,reason\nMonday,rest\n");

    assertThat(study.plans()).extracting(Plan::id).containsExactly("current", "a-proposal");
    assertThat(study.units().count()).isEqualTo(3);
    assertThat(study.units().people(2)).isEqualTo(40);
    assertThat(study.geography().neighbours()).isPresent();
    assertThat(study.travel().orElseThrow().cost(0, 0)).isEqualTo(6);
    assertThat(study.sites())
        .extracting(site -> site.capacity().orElseThrow() + site.value().orElseThrow())
        .containsExactly(92.0, 51.0);
    assertThat(guess.warnings()).singleElement().asString().startsWith("holidays.csv");
  }

  private static String blocks(String header, String cells) {
    return Init.blocks(header, row -> (row + 1) + cells);
  }

  @Test
  void zonesWithEnrolmentsAreNotTakenForUnitsAndMayEachSpellTheSchools() {
    Study study =
        study(
            "blocks.geojson", blocks("PB", ""),
            "pupils.csv",
                "Pupils by block\n\nBlock;Total\n"
                    + IntStream.rangeClosed(1, 12)
                        .mapToObj(block -> block + ";5\n")
                        .collect(Collectors.joining()),
            "Option A.geojson",
                strips("OBJECTID,ES_NUM,ES_NAME,ENROLL", "1,1,Oak,30", "2,2,Elm,30"),
            "Existing.geojson", strips("FID,SCHOOL", "0,Oak ES", "1,Elm ES", "2,Ash ES"),
            "schools.csv",
                "name,seats,enrollment\nAsh Elementary,9,9\nElm Elementary,9,9\nOak Elementary,9,9\n");

    assertThat(study.units().count()).isEqualTo(12);
    assertThat(study.plans()).extracting(Plan::id).containsExactly("existing", "option-a");
    assertThat(study.sites()).hasSize(3);
    assertThat(study.audited().assignment().district(0))
        .isEqualTo(study.baseline().assignment().district(0));
    assertThat(guess.warnings()).isEmpty();
  }

  @Test
  void warnsOfPlansThatShareNoDistrict() {
    study(
        "blocks.geojson",
        blocks("id,people", ",5"),
        "a.geojson",
        strips("name", "Oak", "Elm"),
        "b.geojson",
        strips("name", "North", "South"));

    assertThat(guess.warnings()).singleElement().asString().contains("hardly share a district");
  }

  @Test
  void groundThatTheCensusPutsInNoDistrictStaysSo() {
    Study study =
        study(
            "blocks.geojson",
            blocks("GEOID20,POP20", ",5"),
            "tl_2020_09_sldl.geojson",
            strips("NAMELSAD,SLDLST", "First,001", "Second,002", "Not defined,ZZZ"));

    assertThat(study.kind()).isEqualTo(StudyKind.ELECTIONS);
    assertThat(study.sites()).extracting(Site::id).containsExactly("001", "002");
  }

  @Test
  void anyJumbleOfTablesGivesAWellFormedStudyOrARefusal() throws IOException {
    List<String> headers =
        List.of(
            "id",
            "OBJECTID",
            "name",
            "zone",
            "CD",
            "pop",
            "white",
            "black",
            "dem",
            "rep",
            "lon",
            "lat",
            "seats",
            "score",
            "km",
            "budget",
            "county",
            "",
            "%");
    List<String> cells =
        List.of("", "0", "1", "2", "3", "-9", "1.5", "a", "b", "ZZ", "*", "Oak ES", "Oak");
    for (int seed = 0; seed < Integer.getInteger("plumbline.trials", 150); seed++) {
      Random random = new Random(seed);
      Path files = Files.createDirectory(folder.resolve("s" + seed));
      for (int file = random.nextInt(3); file >= 0; file--) {
        int width = 1 + random.nextInt(5);
        Function<List<String>, String> row =
            words ->
                random
                    .ints(width, 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining(","));
        String rows =
            IntStream.range(0, random.nextInt(6))
                .mapToObj(id -> id + "," + row.apply(cells) + "\n")
                .collect(Collectors.joining());
        Files.writeString(files.resolve(file + ".csv"), "code," + row.apply(headers) + "\n" + rows);
      }
      Command init = Command.run("init", files, "--out", files);

      assertThat(init.status()).as("seed %s: %s", seed, init.err()).isIn(0, 2);
      assertThat(init.err())
          .as("seed %s", seed)
          .doesNotContain("YAML", "unknown key", "there is no column");
    }
  }

  @Test
  void turnsOffSitesThatLackADistrictAndSaysSo() {
    Study study =
        study("units.csv", units("people", "5"), "schools.csv", "name,seats\nOak,9\nAsh,9\n");

    assertThat(study.sites()).allMatch(site -> site.capacity().isEmpty());
    assertThat(guess.yaml()).contains("Add a row or an alias for: Elm.");
    assertThat(guess.warnings()).singleElement().asString().contains("turned off");
    assertThat(mended(guess.yaml().replaceAll("(?ms)^#(?=sites|  )(?=.*^plans:)", "")).sites())
        .allMatch(site -> site.capacity().isPresent());
  }

  private Study mended(String yaml) {
    Folders.write(
        folder, Map.of(StudyReader.FILE_NAME, yaml, "schools.csv", "name,seats\nOak,9\nElm,9\n"));
    return Plumbline.read(folder);
  }

  @Test
  void namesTheFileOfAColumnThatTwoFilesHave() {
    assertThat(
            study(
                    "a.csv",
                    units("lon,lat,people", "1,1,5"),
                    "b.csv",
                    "id,people\na,7\nb,7\nc,7\nd,7\n")
                .units()
                .people(0))
        .isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b # c",
        "{x}, [y]",
        "say \"no\" \\",
        "one\naudit: two",
        "- é\u0085\u2028*x",
        "null",
        "&a !b |",
        "007"
      })
  void oddNamesStayText(String odd) {
    String text = odd.replace("\"", "\"\"");
    String table = "\"@\",\"zone @\",people\na,\"x@\",1\nb,\"x@\",2\nc,Elm,3\nd,Elm,4\n";
    Study study = study("units.csv", table.replace("@", text));

    assertThat(study.units().id(0)).isEqualTo("a");
    assertThat(study.audited().assignment().districts()).hasSize(2);
  }
}
