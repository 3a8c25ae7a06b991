package org.plumbline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test's own server stands in for the web. */
class TilesInBrowserTest extends InBrowser {

  @TempDir Path folder;
  private HttpServer server;
  private String origin;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    origin = "http://127.0.0.1:" + server.getAddress().getPort();
    server.createContext(
        "/tiles",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          ImageIO.write(
              new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
              "png",
              exchange.getResponseBody());
          exchange.close();
        });
    server.createContext(
        "/report",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          Files.copy(folder.resolve("out/index.html"), exchange.getResponseBody());
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void tilesLoadOnlyWhenTheReaderTurnsThemOn() {
    map.open(
        new Gridley("")
            .publish(
                folder,
                "--alternatives=none",
                "--set",
                "map.tiles=" + origin + "/tiles/{z}/{x}/{y}.png"),
        "");
    assertThat(browser.requests()).isEmpty();

    map.click("#map-tiles");

    browser.await(() -> !browser.findAll(".leaflet-tile-loaded").isEmpty());
    browser.await(
        () -> browser.findAll("#map-after .leaflet-tile:not(.leaflet-tile-loaded)").isEmpty());
    browser.open("about:blank");
    assertThat(browser.requests()).isNotEmpty().allMatch(url -> url.startsWith(origin + "/tiles/"));
  }

  @Test
  void openStreetMapIsOfferedOnlyOnAServedPage() {
    map.open(new Gridley("").publish(folder, "--alternatives=none"), "");
    assertThat(browser.find("#map-tiles").isDisplayed()).isFalse();

    browser.open(origin + "/report");
    map.settle();

    assertThat(browser.find("#map-tiles").isDisplayed()).isTrue();
    assertThat(browser.requests()).containsExactly(origin + "/report");
  }
}
