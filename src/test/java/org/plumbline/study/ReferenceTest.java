package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.study.keys.KnownKeys;
import org.plumbline.testing.Command;

/** Fails when the manual's pages on inputs go stale. */
class ReferenceTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  @Test
  void listsEveryKeyAndNoOther() throws IOException {
    assertThat(firstColumn(page("study-file"))).containsExactlyInAnyOrderElementsOf(KnownKeys.ALL);
  }

  @Test
  void listsEveryWarningAndNoOther() throws IOException {
    List<String> codes =
        Stream.of("study", "format", "geography")
            .flatMap(
                name -> ResourceBundle.getBundle("messages." + name, Locale.ROOT).keySet().stream())
            .map(key -> key.substring(key.indexOf('.') + 1))
            .filter(code -> !code.contains("."))
            .toList();
    String page = page("formats");
    assertThat(firstColumn(page.substring(page.indexOf("## Warnings"))))
        .containsExactlyInAnyOrderElementsOf(codes);
  }

  @Test
  void exampleRuns(@TempDir Path folder) throws IOException {
    for (String file : List.of("blocks.geojson", "schools.csv")) {
      Files.copy(Path.of("inputs", "riverton", file), folder.resolve(file));
    }
    Files.writeString(
        folder.resolve(StudyReader.FILE_NAME), page("study-file").split("```(yaml)?", -1)[1]);
    assertThat(Command.run("check", folder).expect(0).out()).contains("Riverton");
  }

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("docs", name + ".md"));
  }

  private static List<String> firstColumn(String markdown) {
    return markdown
        .lines()
        .filter(line -> line.startsWith("| `"))
        .flatMap(line -> CODE.matcher(line.substring(0, line.indexOf('|', 1))).results())
        .map(code -> code.group(1))
        .toList();
  }
}
