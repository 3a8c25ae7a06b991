package org.plumbline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;

/** Every kind of page, from a site of two studies: one of schools and one of elections. */
class PagesInBrowserTest extends InBrowser {
  private static final String DISTRICTS = "#districts table";
  private static Path site;
  private static Path report;

  @BeforeAll
  static void publish(@TempDir Path folder) {
    new Gridley("").write(folder.resolve("studies/gridley"));
    Folders.write(folder.resolve("studies/corridor"), Folders.read(Path.of("inputs/corridor")));
    site = folder.resolve("site");
    Command.run("site", folder.resolve("studies"), "--out", site, "--quiet").expect(0);
    report = site.resolve("gridley/index.html");
  }

  @ParameterizedTest
  @ValueSource(ints = {Browser.LAPTOP, Browser.PHONE})
  void noPageHasASeriousBarrierOrScrollsSideways(int width) {
    // Complaints under one criterion differ only in their words, so one of each will do.
    Set<String> kinds = new HashSet<>();
    List<String> pages =
        Folders.read(site).keySet().stream()
            .filter(name -> name.endsWith(".html") && kinds.add(name.replaceAll("-.*", "")))
            .toList();
    assertThat(pages).contains("index.html").anyMatch(name -> name.contains("/complaints/"));
    browser.resize(width);

    assertThat(pages)
        .allSatisfy(
            page -> {
              browser.open(site.resolve(page));
              browser.openFolds();
              assertThat(browser.scrollsSideways()).as("%s scrolls sideways", page).isFalse();
              assertThat(browser.barriers()).as(page).isEmpty();
            });
  }

  @Test
  void norHasTheMapWithEverythingOpen() {
    browser.resize(Browser.PHONE);
    map.open(report, "vs=proposal&layout=swipe&colour=group:Amber&unit=A3&group=0");
    map.search("block");

    assertThat(browser.scrollsSideways()).isFalse();
    assertThat(browser.barriers()).isEmpty();
  }

  @Test
  void aTableSortsBothWaysAndIsSearched() {
    browser.open(report);
    browser.openFolds();
    WebElement score =
        browser.findAll(DISTRICTS + " button.sort").stream()
            .filter(button -> button.getText().contains("core"))
            .findFirst()
            .orElseThrow();

    browser.click(score);
    assertThat(browser.texts(DISTRICTS + " tbody th")).containsExactly("West", "East", "Middle");
    browser.click(score);
    assertThat(browser.texts(DISTRICTS + " tbody th")).containsExactly("Middle", "East", "West");
    browser.find("#districts input").sendKeys("EAST");
    assertThat(browser.texts(DISTRICTS + " tbody th")).containsExactly("East");
  }

  @Test
  void withScriptsOffPicturesStandInForTheMap() {
    browser.allowScripts(false);
    browser.open(report);

    assertThat(browser.find("#map-live").isDisplayed()).isFalse();
    assertThat(browser.texts("#map figcaption"))
        .hasSize(2)
        .last()
        .asString()
        .contains("the 2 areas");
    assertThat(browser.texts(DISTRICTS + " tbody th")).hasSize(3);
  }

  @Test
  void paperGetsPicturesAndOpenFolds() {
    browser.open(report);
    int folded = browser.findAll("details:not([open])").size();
    assertThat(browser.texts("#map figcaption")).isEmpty();
    browser.run(
        "addEventListener('beforeprint', () => window.foldedOnPaper = document.querySelectorAll('details:not([open])').length)");

    browser.print();

    assertThat(browser.run("return window.foldedOnPaper")).isEqualTo(0L);
    assertThat(browser.findAll("details:not([open])")).isNotEmpty().hasSize(folded);
    browser.showAs("print");
    assertThat(browser.texts("#map figcaption")).hasSize(2);
    assertThat(browser.find("#map-live").isDisplayed()).isFalse();
  }
}
