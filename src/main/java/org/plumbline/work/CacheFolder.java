package org.plumbline.work;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Plumbline's folder in the system's cache. Everything in it can be made again. */
public final class CacheFolder {
  private static final String NAME = "plumbline";

  private CacheFolder() {}

  /** The user's own cache, or else a folder under the temporary one, which others may share. */
  public static Path find() {
    return ofUser().orElseGet(() -> Path.of(System.getProperty("java.io.tmpdir"), NAME));
  }

  /** Empty for an account that has no home and has named no cache. */
  public static Optional<Path> ofUser() {
    String chosen = System.getProperty("plumbline.cache");
    if (chosen != null) {
      return Optional.of(Path.of(chosen));
    }
    Path usual =
        Path.of(
            System.getProperty("user.home"),
            System.getProperty("os.name").startsWith("Mac") ? "Library/Caches" : ".cache");
    Stream<Path> named =
        Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
            .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
            .map(Path::of);
    return Stream.concat(named, Stream.of(usual))
        .filter(Path::isAbsolute)
        .findFirst()
        .map(cache -> cache.resolve(NAME));
  }
}
