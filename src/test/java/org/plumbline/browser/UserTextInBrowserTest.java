package org.plumbline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.plumbline.testing.Folders;

/** Names, ids, titles and notes that look like markup stay text once the scripts have run. */
class UserTextInBrowserTest extends InBrowser {
  private static final String AWKWARD =
      " </script><!--<x-odd a=\"'>&amp;#%+=SUM(A1) {0} $& __proto__";
  private static Path report;

  @BeforeAll
  static void publish(@TempDir Path folder) {
    report = new Gridley(AWKWARD).publish(folder);
  }

  @Test
  void inTheMapsMenusSearchCardTipAndLegend() {
    map.openAt(report, "", "A3");
    browser.actions().moveToElement(browser.find("#map-after")).perform();
    assertThat(browser.find("#map-after .map-tip").getDomProperty("textContent"))
        .contains("Middle" + AWKWARD);

    map.choose("vs", "The proposal" + AWKWARD);
    map.choose("colour", "Share Amber" + AWKWARD);
    assertThat(map.search("rua")).containsExactly("Rua São João" + AWKWARD);
    assertThat(map.search("block a3")).containsExactly("Block A3" + AWKWARD);
    map.press(Keys.ENTER);
    browser.open(browser.address());
    map.settle();

    assertThat(map.answer()).contains("Block A3" + AWKWARD, "West" + AWKWARD, "Today" + AWKWARD);
    assertThat(map.legend()).contains("who are Amber" + AWKWARD);
    assertThat(browser.find(".map-credit").getText()).contains("Survey" + AWKWARD);
    assertThat(browser.findAll("x-odd")).isEmpty();
  }

  @Test
  void inALinkToTheMap() {
    browser.open(report);
    browser.openFolds();
    browser.click(
        browser.findAll("#districts tbody a").stream()
            .filter(link -> link.getText().startsWith("East"))
            .findFirst()
            .orElseThrow());
    map.settle();

    assertThat(map.answer()).isEqualTo("East" + AWKWARD);
  }

  @Test
  void inEveryPageAndItsPictures() {
    Path folder = report.getParent();
    assertThat(Folders.read(folder).keySet())
        .filteredOn(name -> name.endsWith(".html"))
        .hasSizeGreaterThan(1)
        .allSatisfy(
            page -> {
              browser.open(folder.resolve(page));
              assertThat(browser.find("header").getText()).contains("Gridley" + AWKWARD);
              assertThat(browser.find(".map-figure figcaption").getDomProperty("textContent"))
                  .contains("Today" + AWKWARD);
              assertThat(browser.findAll("x-odd")).isEmpty();
            });
  }
}
