package org.plumbline.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The real studies, which are not part of the project. Tests that need them skip without them. */
public final class RealStudies {
  public static final String VARIABLE = "PLUMBLINE_REAL_STUDIES";

  private RealStudies() {}

  public static Path path(String relative) {
    String folder = System.getenv(VARIABLE);
    assumeTrue(folder != null && !folder.isBlank(), VARIABLE + " is not set");
    return Path.of(folder).resolve(relative);
  }
}
