package org.plumbline.solver;

import com.google.ortools.Loader;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.plumbline.work.CacheFolder;

/**
 * Loads OR-Tools' native code from the cache. Its own {@link Loader} unpacks some 70 MB into the
 * temporary folder on every run, and cannot always delete them.
 */
final class OrToolsLoader {
  private static final String LIBRARY = "jniortools";
  private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);
  private static final boolean WINDOWS = SYSTEM.startsWith("windows");

  /** Windows does not look beside a library for those it needs, so they are loaded in order. */
  private static final List<String> WINDOWS_DEPENDENCIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private OrToolsLoader() {}

  static void load() throws IOException {
    if (loadInstalled()) {
      return;
    }
    String name = "ortools-" + platform();
    URL library = Loader.class.getResource("/" + name + "/" + System.mapLibraryName(LIBRARY));
    if (library == null || !(library.openConnection() instanceof JarURLConnection connection)) {
      Loader.loadNativeLibraries();
      return;
    }
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      BundledFiles files = new BundledFiles(jar, name + "/");
      String folder = name + "-" + files.version();
      Optional<Path> cache = CacheFolder.ofUser();
      if (cache.isEmpty() || !loadCached(files, cache.get().resolve(folder))) {
        loadWithoutCache(files, folder);
      }
    }
  }

  /** A build on {@code java.library.path} comes first, as it does for OR-Tools' own loader. */
  private static boolean loadInstalled() {
    try {
      System.loadLibrary(LIBRARY);
      return true;
    } catch (UnsatisfiedLinkError notInstalled) {
      return false;
    }
  }

  private static boolean loadCached(BundledFiles files, Path folder) {
    try {
      loadFrom(files, folder);
      return true;
    } catch (IOException | UnsatisfiedLinkError readOnlyFullOrNotExecutable) {
      return false;
    }
  }

  private static void loadWithoutCache(BundledFiles files, String name) throws IOException {
    if (WINDOWS) {
      // A loaded library cannot be deleted there, so all of a user's runs share one copy.
      loadFrom(files, Path.of(System.getProperty("java.io.tmpdir"), "plumbline", name));
      return;
    }
    Path folder = Files.createTempDirectory("plumbline-" + name);
    try {
      loadFrom(files, folder);
    } finally {
      try (Stream<Path> unpacked = Files.list(folder)) {
        Stream.concat(unpacked, Stream.of(folder)).map(Path::toFile).forEachOrdered(File::delete);
      }
    }
  }

  private static void loadFrom(BundledFiles files, Path folder) throws IOException {
    files.unpackInto(folder);
    Stream.concat(WINDOWS ? WINDOWS_DEPENDENCIES.stream() : Stream.empty(), Stream.of(LIBRARY))
        .map(library -> folder.resolve(System.mapLibraryName(library)).toAbsolutePath().toString())
        .forEachOrdered(System::load);
  }

  /** As OR-Tools names it, such as {@code linux-x86-64}. */
  private static String platform() {
    String system = WINDOWS ? "win32" : SYSTEM.startsWith("mac") ? "darwin" : SYSTEM;
    return system + "-" + System.getProperty("os.arch").replaceAll("amd64|x86_64", "x86-64");
  }
}
