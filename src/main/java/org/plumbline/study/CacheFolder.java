package org.plumbline.study;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Where each system has programs keep what they could work out again. */
public final class CacheFolder {
  private CacheFolder() {}

  public static Path find() {
    String chosen = System.getProperty("plumbline.cache");
    if (chosen != null) {
      return Path.of(chosen);
    }
    Path home = Path.of(System.getProperty("user.home"));
    Path usual =
        home.isAbsolute()
            ? home.resolve(
                System.getProperty("os.name").startsWith("Mac") ? "Library/Caches" : ".cache")
            : Path.of(System.getProperty("java.io.tmpdir"));
    return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
        .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
        .map(Path::of)
        .filter(Path::isAbsolute)
        .findFirst()
        .orElse(usual)
        .resolve("plumbline");
  }
}
