package org.plumbline.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.http.ClientConfig;

/** Starts the Chromium that is on the PATH, cut off from every host but this one. */
final class Chromium {
  static final String REQUIRED = "PLUMBLINE_REQUIRE_BROWSER";

  /** Only a fault runs it out, so it can allow for the busiest machine. */
  static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-quic",
          "--disable-sync",
          "--no-first-run",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

  /** Held so that its level lasts. It warns of protocol bindings that these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private Chromium() {}

  /** Skips the calling test when there is no browser, or fails it where one is required. */
  static ChromeDriver start() {
    Optional<Path> browser = onPath("chromium", "chromium-browser", "google-chrome", "chrome");
    Optional<Path> driver = onPath("chromedriver");
    if (browser.isEmpty() || driver.isEmpty()) {
      String notice = "The browser tests need Chromium and chromedriver on the PATH";
      assertThat(System.getenv(REQUIRED))
          .withFailMessage("%s, and %s is set", notice, REQUIRED)
          .isNull();
      System.err.println(notice + ": skipped.");
      abort(notice);
    }
    SELENIUM.setLevel(Level.SEVERE);
    // Given both programs, Selenium does not call its manager, which would download them.
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(driver.orElseThrow().toFile())
            .withTimeout(PATIENCE)
            .build();
    return new ChromeDriver(
        service,
        options(browser.orElseThrow()),
        ClientConfig.defaultConfig().readTimeout(PATIENCE.multipliedBy(2)));
  }

  private static ChromeOptions options(Path browser) {
    ChromeOptions options = new ChromeOptions().setBinary(browser.toFile()).addArguments(FLAGS);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // The sandbox refuses to run as root.
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    options.setScriptTimeout(PATIENCE).setPageLoadTimeout(PATIENCE);
    return options;
  }

  private static Optional<Path> onPath(String... names) {
    List<String> folders =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    return Stream.of(names)
        .flatMap(name -> Stream.of(name, name + ".exe"))
        .flatMap(name -> folders.stream().map(folder -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }
}
