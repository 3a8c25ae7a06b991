package org.plumbline.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The browser's files, made fit to be inlined in a page. */
public final class BrowserFiles {
  private static final String LEAFLET = "META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet";

  private BrowserFiles() {}

  public static String leafletScript() {
    return read(LEAFLET + ".js").replaceAll("//# sourceMappingURL=\\S*", "").strip();
  }

  /** Without the images of controls that the map does not use, which would be fetched. */
  public static String leafletStyles() {
    return read(LEAFLET + ".css").replaceAll("[\\w-]+: *url\\([^)]*\\);", "");
  }

  public static String styles(String... names) {
    return Stream.of(names)
        .map(name -> read("site-assets/" + name + ".css"))
        .collect(Collectors.joining());
  }

  /** A module of {@code site-assets/js} with all that it imports. */
  public static String script(String module) {
    return ModuleBundler.link(module, name -> read("site-assets/js/" + name + ".js"));
  }

  /** A browser hashes a script only after making its line ends plain. */
  private static String read(String path) {
    try (InputStream in = BrowserFiles.class.getClassLoader().getResourceAsStream(path)) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8)
          .replaceAll("\r\n?", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
