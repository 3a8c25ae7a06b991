package org.plumbline.browser;

import java.nio.file.Path;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** The report's map, as a reader works it. Every action returns once the map is painted. */
final class LiveMap {
  private static final String CENTRE_PIXEL =
      """
      const canvas = document.querySelector(`#map-${arguments[0]} canvas`);
      const copy = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
      copy.drawImage(canvas, -(canvas.width >> 1), -(canvas.height >> 1));
      const pixel = [...copy.getImageData(0, 0, 1, 1).data];
      return pixel[3] === 255 ? `rgba(${pixel.slice(0, 3).join(", ")}, 1)` : "faded";
      """;

  private static final String SOLID_COLOURS =
      """
      const canvas = document.querySelector("#map-after canvas");
      const copy = new OffscreenCanvas(canvas.width, canvas.height)
        .getContext("2d", { willReadFrequently: true });
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      return [...new Set(new Uint32Array(data.buffer))]
        .map((pixel) => [...new Uint8Array(Uint32Array.of(pixel).buffer)])
        .filter((pixel) => pixel.pop() === 255).map((pixel) => `rgba(${pixel.join(", ")}, 1)`);
      """;

  private final Browser browser;

  LiveMap(Browser browser) {
    this.browser = browser;
  }

  /** Opens the report at the view with these terms. */
  void open(Path report, String terms) {
    browser.open(report.toUri() + "#map?" + terms);
    settle();
  }

  /** The same, with a block of {@link Gridley} in the middle. */
  void openAt(Path report, String terms, String block) {
    open(report, terms + "&at=" + Gridley.latitude(block) + "," + Gridley.longitude(block) + ",13");
  }

  void settle() {
    browser.awaitFrames();
    browser.await(() -> "false".equals(browser.find("#map-stage").getDomAttribute("aria-busy")));
  }

  void choose(String menu, String option) {
    new Select(browser.find("#map-" + menu)).selectByVisibleText(option);
    settle();
  }

  String chosen(String menu) {
    return new Select(browser.find("#map-" + menu)).getFirstSelectedOption().getText();
  }

  List<String> offered(String menu) {
    return browser.findAll("#map-" + menu + " option").stream().map(WebElement::getText).toList();
  }

  void click(String selector) {
    browser.click(browser.find(selector));
    settle();
  }

  void clickCentre() {
    click("#map-after");
  }

  /** Types a query, and returns the name of each match. */
  List<String> search(String query) {
    WebElement box = browser.find("#map-search");
    box.clear();
    box.sendKeys(query);
    return browser.texts("#map-matches li").stream()
        .map(match -> match.lines().findFirst().orElseThrow())
        .toList();
  }

  void press(Keys... keys) {
    browser.actions().sendKeys(keys).perform();
    settle();
  }

  /** What is painted in the middle of the pane {@code before} or {@code after}. */
  String colour(String pane) {
    return (String) browser.run(CENTRE_PIXEL, pane);
  }

  List<String> coloursPainted() {
    return strings(SOLID_COLOURS);
  }

  /** The colour beside these words in the legend. */
  String legendColour(String label) {
    return browser.findAll("#map-legend li").stream()
        .filter(entry -> entry.getText().equals(label))
        .map(entry -> entry.findElement(By.className("map-swatch")).getCssValue("background-color"))
        .findFirst()
        .orElseThrow(() -> new AssertionError(label + " is not in " + legend()));
  }

  String legend() {
    return browser.find("#map-legend").getText();
  }

  String answer() {
    return browser.find("#map-answer").getText();
  }

  /** Every row of the card's tables, folded or not, with its cells parted by bars. */
  List<String> rows() {
    return strings(
        """
        return [...document.querySelectorAll("#map-details tbody tr")]
          .map((row) => [...row.cells].map((cell) => cell.textContent).join(" | "));
        """);
  }

  private List<String> strings(String script) {
    return ((List<?>) browser.run(script)).stream().map(String.class::cast).toList();
  }
}
