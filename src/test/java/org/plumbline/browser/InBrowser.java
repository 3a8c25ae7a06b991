package org.plumbline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** Tests in a real browser. Each fails if a page logs an error or calls on the network. */
abstract class InBrowser {
  static Browser browser;
  static LiveMap map;

  @BeforeAll
  static void startBrowser() {
    browser = null;
    browser = new Browser();
    map = new LiveMap(browser);
  }

  @BeforeEach
  void startAfresh() {
    browser.reset();
  }

  @AfterEach
  void nothingWentWrongOrLeftTheMachine() {
    assertThat(browser.errors()).as("console").isEmpty();
    assertThat(browser.requests()).as("network requests").isEmpty();
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }
}
