package org.plumbline.solver;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import org.jspecify.annotations.Nullable;

/** The native library behind this package, which is slow to load and missing on some platforms. */
public final class Solvers {
  /** Set this system property to {@code true} to act as if the library would not load. */
  public static final String DISABLED_PROPERTY = "plumbline.solvers.disabled";

  private static @Nullable Boolean loaded;

  private Solvers() {}

  /** Starts loading the library in the background, and returns at once. */
  public static void preload() {
    Thread loader = new Thread(Solvers::available, "solver-loader");
    loader.setDaemon(true);
    loader.start();
  }

  /** Whether flows and linear programs can be solved here. Waits for the library to load. */
  public static boolean available() {
    return !Boolean.getBoolean(DISABLED_PROPERTY) && isLoaded();
  }

  static void require() {
    if (!available()) {
      throw new IllegalStateException("OR-Tools did not load; ask Solvers.available() first");
    }
  }

  private static synchronized boolean isLoaded() {
    if (loaded == null) {
      loaded = load();
    }
    return loaded;
  }

  private static boolean load() {
    try {
      Loader.loadNativeLibraries();
      // The loader can return without having loaded anything, so make one native call.
      new MinCostFlow().delete();
      return true;
    } catch (RuntimeException | LinkageError failure) {
      return false;
    }
  }
}
