package org.plumbline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** One window of a real browser, with a record of what its pages ask for and complain of. */
public final class Browser implements AutoCloseable {
  static final int LAPTOP = 1366;
  static final int PHONE = 360;

  private final ChromeDriver driver = Chromium.start();

  public Browser() {
    reset();
  }

  /** A blank page on a laptop's screen, with scripts on and nothing on record. */
  void reset() {
    driver.get("about:blank");
    resize(LAPTOP);
    allowScripts(true);
    showAs("screen");
    errors();
    requests();
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  void allowScripts(boolean allowed) {
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
  }

  void showAs(String medium) {
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", medium));
  }

  /** Loads it afresh, even if only the fragment differs from the page on show. */
  public void open(String address) {
    driver.get("about:blank");
    driver.get(address);
  }

  public void open(Path page) {
    open(page.toUri().toString());
  }

  String address() {
    return driver.getCurrentUrl();
  }

  void back() {
    driver.navigate().back();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> findAll(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** The text of every match that is on show. */
  List<String> texts(String selector) {
    return findAll(selector).stream()
        .filter(WebElement::isDisplayed)
        .map(WebElement::getText)
        .toList();
  }

  void openFolds() {
    run("document.querySelectorAll('details').forEach(fold => fold.open = true)");
  }

  /** Brings it to the middle of the window first, clear of anything that sticks to the top. */
  void click(WebElement element) {
    run("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", element);
    element.click();
  }

  Actions actions() {
    return new Actions(driver);
  }

  public Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Runs a script that ends by calling its last argument. */
  public Object runToEnd(String script) {
    return driver.executeAsyncScript(script);
  }

  void print() {
    driver.print(new PrintOptions());
  }

  boolean isInSight(String selector) {
    return (Boolean)
        run(
            "const box = arguments[0].getBoundingClientRect(); return box.bottom > 0 && box.top < innerHeight",
            find(selector));
  }

  void await(BooleanSupplier condition) {
    new WebDriverWait(driver, Chromium.PATIENCE, Duration.ofMillis(25))
        .until(any -> condition.getAsBoolean());
  }

  /** Returns once the page has handled every event so far, and drawn what follows from them. */
  void awaitFrames() {
    runToEnd("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  /** What the console has warned of since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** What has been asked of the network since the last call, whether or not it was allowed. */
  List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(Browser::event)
        .filter(event -> event.path("method").asText().equals("Network.requestWillBeSent"))
        .map(event -> event.at("/params/request/url").asText())
        .filter(url -> !url.startsWith("file:") && !url.startsWith("data:"))
        .toList();
  }

  private static JsonNode event(LogEntry entry) {
    try {
      return new ObjectMapper().readTree(entry.getMessage()).path("message");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Axe's serious and critical findings, each with the elements at fault. */
  List<String> barriers() {
    Results results = new AxeBuilder().analyze(driver);
    assertThat(results.getPasses())
        .as("rules that axe ran; %s", results.getErrorMessage())
        .isNotEmpty();
    return results.getViolations().stream()
        .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
        .flatMap(
            rule ->
                rule.getNodes().stream()
                    .map(
                        node ->
                            rule.getId()
                                + " at "
                                + node.getTarget()
                                + ": "
                                + node.getFailureSummary()))
        .toList();
  }

  boolean scrollsSideways() {
    return (Boolean)
        run("const page = document.documentElement; return page.scrollWidth > page.clientWidth");
  }

  @Override
  public void close() {
    driver.quit();
  }
}
