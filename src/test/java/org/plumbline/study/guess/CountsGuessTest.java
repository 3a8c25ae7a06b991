package org.plumbline.study.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.study.guess.Init.rows;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountsGuessTest {
  @TempDir Path folder;

  /** Units of 200, 400, 1,000 and 2,400 people, each with these cells. */
  private Init init(String header, String cells) {
    int[] people = {200, 400, 1000, 2400};
    return Init.run(
        folder,
        "units.csv",
        rows(
            "id,zone,Enrollment," + header,
            4,
            row -> "u" + row + "," + (row < 2 ? "Oak," : "Elm,") + people[row] + "," + cells));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      White,Black,Hispanic       | 50.5,29.5,20  | Hispanic 800, White 2020, Black 1180
      White,Black,Hispanic       | 50,30,20      | Hispanic 800, White 2000, Black 1200
      White,Black,Hispanic       | 0.5,0.3,0.2   | Hispanic 800, White 2000, Black 1200
      White,Black,Hispanic       | 33.3,33.3,33.3 | Hispanic 1332, White 1332, Black 1332
      White,Black,Other,Total    | 50,30,20,100  | White 2000, Black 1200, Other 800
      White,Black                | 40.5%,59.5%   | White 1620, Black 2380
      White,Black                | 50,30         | White 2000, Black 1200, Other 800
      % White,% Black            | 5,3           | White 200, Black 120, Other 3680
      white_share,black_share    | 0.05,0.25     | White 200, Black 1000, Other 2800
      White,Black,% White,% Black | 20,15,50,30 | White 80, Black 60, Other 3860
      """)
  void percentagesOfATotalBecomeCounts(String header, String cells, String groups) {
    Init init = init(header, cells);

    assertThat(init.groups()).isEqualTo(groups);
    assertThat(init.people()).isEqualTo(4000);
    assertThat(init.study().warnings()).isEmpty();
  }

  @Test
  void smallCountsAreNotTakenForPercentages() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Init init =
          Init.run(
              folder.resolve("s" + seed),
              "units.csv",
              rows(
                  "id,zone,people,white,black",
                  12,
                  row -> {
                    int white = random.nextInt(50);
                    int black = random.nextInt(50);
                    return "u%s,Zone %s,%s,%s,%s"
                        .formatted(row, row % 2, white + black + random.nextInt(20), white, black);
                  }));

      assertThat(init.yaml()).as("seed %s", seed).contains("White: white\n");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Population 2020,Black Population 2019,Black Population 2020,White Population 2019,White Population 2020,Population 2019",
        "2020 pop,2010 black,2020 black,2010 white,2020 white,2010 pop",
        "POP20,BLACK10,BLACK20,WHITE10,WHITE20,POP10",
        "people,black_2010,black,white_2010,white,pop2010",
        "students 2024-25,black 2030-31,black 2024-25,white 2030-31,white 2024-25,students 2030-31"
      })
  void takesEveryColumnFromOneYear(String header) {
    Init init =
        Init.run(
            folder,
            "units.csv",
            rows(
                "id,zone," + header,
                4,
                row -> "u" + row + ",Zone " + row / 2 + ",200,70,40,20,50,90"));

    assertThat(init.groups()).isEqualTo("White 200, Black 160, Other 440");
    assertThat(init.people()).isEqualTo(800);
  }

  @Test
  void offersSubgroupsFromCountsAndShares() {
    Init init = init("white,black,FRL,% ELL,non_sped", "10,5,30,10,7");

    assertThat(Init.totals(init.study().units().subgroups(), 4))
        .isEqualTo("Low income 120, English learners 400");
  }

  @Test
  void theLastLineCountsEveryWarning() {
    Init init =
        Init.run(
            folder,
            "units.csv",
            "id,zone,people\na,Oak,1\nb,Oak,2\nc,Elm,3\nd,,4\n",
            "days.csv",
            "day,why\nMonday,rest\n");

    assertThat(init.command().err().lines().filter(line -> line.startsWith("warning"))).hasSize(2);
    assertThat(init.command().out()).containsOnlyOnce("Warnings:").contains("Warnings: 2.");
  }

  @Test
  void takesTheSitesLatestEnrolment() {
    Init init =
        Init.run(
            folder,
            "units.csv",
            "id,zone,people\na,Oak,1\nb,Oak,2\nc,Elm,3\n",
            "schools.csv",
            "name,seats,2023-24 Enrollment,2024-25 Enrollment,Projected Enrollment\nElm,9,1,2,3\nOak,9,4,5,6\n");

    assertThat(init.study().sites())
        .extracting(site -> site.enrolment().orElseThrow())
        .containsExactly(2.0, 5.0);
  }
}
