package org.plumbline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.AuditSchema;
import org.plumbline.testing.Shell;

/** Runs the README's commands as they are printed, in a folder that looks like the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ReadmeIT {
  @TempDir Path folder;

  @Test
  void everyCommandWorks() throws Exception {
    for (String name : List.of("plumbline", "inputs")) {
      Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
    }
    // The README's other command, mvn verify, is the one that runs this test.
    List<String> commands =
        Files.readAllLines(Path.of("README.md")).stream()
            .filter(line -> line.startsWith("./plumbline "))
            .toList();

    for (String command : commands) {
      Shell.run(folder, Map.of(), "sh", "-c", command).expect(0);
    }

    assertThat(folder.resolve("output/riverton/index.html")).isNotEmptyFile();
    AuditSchema.assertValid(folder.resolve("output/riverton"));
  }
}
