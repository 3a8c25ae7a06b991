package org.plumbline.solver;

import com.google.ortools.graph.MinCostFlow;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** OR-Tools' native library, which is loaded on first use and is missing on some platforms. */
public final class Solvers {
  /** Set this system property to {@code true} to act as if the library would not load. */
  public static final String DISABLED_PROPERTY = "plumbline.solvers.disabled";

  private static @Nullable Boolean loaded;

  private Solvers() {}

  /** Whether flows and linear programs can be solved here. The first call loads the library. */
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
      OrToolsLoader.load();
      // The loader can return without having loaded anything, so make one native call.
      new MinCostFlow().delete();
      return true;
    } catch (IOException | RuntimeException | LinkageError failure) {
      return false;
    }
  }
}
