package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Shell;

@EnabledOnOs(OS.LINUX)
class TerminalTest {
  /** Runs a command on a pseudo-terminal. */
  private static final Path SCRIPT = Path.of("/usr/bin/script");

  @ParameterizedTest
  @CsvSource({"xterm, '', true", "xterm, 2>log, false", "xterm, | cat, true", "dumb, '', false"})
  void onlyStandardErrorDecidesWhetherThereIsABar(
      String term, String redirection, boolean bar, @TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(SCRIPT));
    Map<String, String> environment =
        Map.of(
            "TERM",
            term,
            "SHELL",
            "/bin/sh",
            "JAVA",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "CLASSPATH",
            System.getProperty("java.class.path"));
    String command = "\"$JAVA\" '" + Probe.class.getName() + "' " + redirection;

    assertThat(
            Shell.run(folder, environment, SCRIPT, "-qec", command, "typescript").expect(0).out())
        .contains("bar: " + bar);
  }

  static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) {
      System.out.println("bar: " + Terminal.canRedraw());
    }
  }
}
