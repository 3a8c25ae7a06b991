package org.plumbline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs as a user would, in a process of their own. */
public final class Shell {
  private static final int PATIENCE_MINUTES = 15;

  private Shell() {}

  public static Command run(Path workingFolder, Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("plumbline", ".out");
    Path err = Files.createTempFile("plumbline", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
            .directory(workingFolder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
          .as("%s ends", builder.command())
          .isTrue();
      return new Command(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
