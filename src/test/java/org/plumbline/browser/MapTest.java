package org.plumbline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

class MapTest extends InBrowser {
  private static Path report;

  @BeforeAll
  static void publish(@TempDir Path folder) {
    report = new Gridley("").publish(folder);
  }

  @Test
  void switchingPlansGivesAMovedBlockTheColourOfItsNewZone() {
    map.openAt(report, "", "C1");
    String west = map.colour("after");
    map.openAt(report, "", "A3");
    assertThat(map.colour("after")).isNotEqualTo(west).isNotEqualTo("faded");

    map.choose("plan", "The proposal");

    assertThat(map.colour("after")).isEqualTo(west);
    assertThat(browser.texts(".map-tag")).containsExactly("The proposal");
  }

  @Test
  void aComparisonShowsBothPlansAndFadesWhatStays() {
    map.openAt(report, "", "A3");
    map.choose("vs", "The proposal");

    assertThat(browser.texts(".map-tag")).containsExactly("The proposal", "Today");
    assertThat(map.legend()).contains("2 of 24");
    assertThat(List.of(map.colour("before"), map.colour("after")))
        .doesNotHaveDuplicates()
        .doesNotContain("faded");

    map.openAt(report, "vs=proposal", "A5");
    assertThat(List.of(map.colour("before"), map.colour("after"))).containsOnly("faded");
  }

  @Test
  void theSwipeUncoversOnePlanOrTheOther() {
    String paneInTheMiddle =
        """
        const { x, y, width, height } = document.querySelector("#map-stage").getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height / 3).closest(".map-pane").id;
        """;
    map.open(report, "vs=proposal");
    map.click("#map-swipe");

    browser.find("#map-divider").sendKeys(Keys.END);
    assertThat(browser.run(paneInTheMiddle)).isEqualTo("map-before");
    browser.find("#map-divider").sendKeys(Keys.HOME);
    assertThat(browser.run(paneInTheMiddle)).isEqualTo("map-after");
  }

  @Test
  void aClickTellsABlocksSchoolUnderEveryPlan() {
    map.openAt(report, "", "B3");
    map.clickCentre();

    assertThat(map.answer())
        .contains("Block B3", "from West under “The proposal” to Middle under “Today”");
    assertThat(map.rows())
        .contains(
            "The proposal | West",
            "Today (audited) | Middle",
            "Children | 100 | 800",
            "Share Amber | 90% | 45%",
            "Funding per child | 2,000 | 2,000");
    assertThat(map.offered("plan"))
        .hasSizeGreaterThan(2)
        .allSatisfy(plan -> assertThat(map.rows()).anyMatch(row -> row.startsWith(plan + " | ")));
  }

  @Test
  void enterPicksThePlaceInTheMiddle() {
    map.openAt(report, "", "D6");
    browser.find("#map-after").sendKeys(Keys.ENTER);

    assertThat(map.answer()).contains("Block D6", "No change: East");
  }

  @ParameterizedTest
  @CsvSource({
    "colour=group:Amber, A2, 80% or more",
    "colour=group:Amber, A1, Under 20%",
    "colour=group:Amber&level=district, A1, 20% to 40%",
    "colour=value, A5, 40 to 60",
    "colour=value&vs=proposal, A5, 40 to 60",
    "colour=funding, A4, '2,000 to 3,000'",
    "colour=unhappy, A4, 65% or more",
    "colour=strongest:Amber, B4, 65% or more"
  })
  void aBlockHasTheColourThatTheLegendGivesItsFigure(String view, String block, String label) {
    map.openAt(report, view, block);

    assertThat(map.colour("after")).isEqualTo(map.legendColour(label));
  }

  @Test
  void orangeLinesShowGapsInFundingButNotInScores() {
    String orange = "rgba(255, 140, 26, 1)";
    map.open(report, "colour=value");
    assertThat(map.coloursPainted()).doesNotContain(orange);

    map.choose("colour", "Funding per child");
    assertThat(map.coloursPainted()).contains(orange);
  }

  @Test
  void searchFindsBlocksSchoolsStreetsAndCoordinates() {
    map.open(report, "");

    assertThat(map.search("block c")).hasSize(8).startsWith("Block C1", "Block C2");
    map.press(Keys.DOWN, Keys.ENTER);
    assertThat(map.answer()).contains("Block C2");

    assertThat(map.search("midd")).containsExactly("Middle");
    map.press(Keys.ENTER);
    assertThat(map.rows()).contains("The proposal | 600", "Today (audited) | 800");

    assertThat(Stream.of("sao joao", "12 Rua São João", "Rua São João, 12").map(map::search))
        .containsOnly(List.of("Rua São João"));

    map.search(Gridley.latitude("D5") + ", " + Gridley.longitude("D5"));
    map.press(Keys.ENTER);
    assertThat(map.answer()).contains("Block D5");

    assertThat(map.search("nowhere")).isEmpty();
    assertThat(browser.find("#map-notice").getText()).startsWith("Nothing here");
  }

  @Test
  void aFindingLeadsToItsPlaceOnTheMapAndBackAgain(@TempDir Path folder) {
    // Only a study of elections lists the claims.
    browser.open(
        new Gridley("").publish(folder, "--set", "kind=elections", "--alternatives", "none"));
    browser.openFolds();
    browser.click(browser.find("#local-fairness a[href*='group=0']"));
    map.settle();

    assertThat(map.chosen("evidence")).isEqualTo("Claim 1: Amber");
    assertThat(map.legend()).contains("800 people", "720 of them");
    assertThat(browser.isInSight("#map-stage")).isTrue();

    browser.back();
    browser.await(() -> browser.isInSight("#local-fairness a[href*='group=0']"));
  }

  @Test
  void theAddressKeepsTheView() {
    map.openAt(report, "", "B2");
    map.clickCentre();
    map.choose("plan", "The proposal");
    map.choose("vs", "Today (audited)");
    map.choose("colour", "Share Teal");
    map.click("#map-swipe");
    String address = browser.address();

    browser.open(address);
    map.settle();

    assertThat(Stream.of("plan", "vs", "colour").map(map::chosen))
        .containsExactly("The proposal", "Today (audited)", "Share Teal");
    assertThat(browser.find("#map-swipe").isSelected()).isTrue();
    assertThat(map.answer()).contains("Block B2");
    assertThat(browser.address()).isEqualTo(address).contains("at=49.98", ",13.0");
  }

  @Test
  void whatAnAddressGetsWrongIsLeftAtItsDefault() {
    map.open(report, "plan=gone&vs=today&colour=x&unit=Z9&group=99&district=%&trade=A&at=1,x");

    assertThat(Stream.of("plan", "vs", "colour", "evidence").map(map::chosen))
        .containsExactly("Today (audited)", "Nothing", "School zone", "Nothing");
  }

  @Test
  void everyLinkToTheMapNamesThingsThatTheMapHas() {
    String lost =
        """
        const done = arguments[0];
        const frame = () => new Promise(requestAnimationFrame);
        const terms = (hash) => new URLSearchParams(hash.slice("#map?".length));
        const links = new Set([...document.querySelectorAll("a[href^='#map?']")].map((a) => a.hash));
        (async () => {
          const lost = [];
          for (const link of links) {
            const followed = new Promise((then) => addEventListener("hashchange", then, { once: true }));
            location.hash = link;
            await followed.then(frame).then(frame);
            const kept = terms(location.hash);
            const whole = [...terms(link)].every(([name, value]) => kept.getAll(name).includes(value));
            if (!whole || !kept.has("at")) lost.push(link);
          }
          done(links.size > 10 ? lost : ["too few links"]);
        })();
        """;
    map.open(report, "");

    assertThat(browser.runToEnd(lost)).isEqualTo(List.of());
  }
}
