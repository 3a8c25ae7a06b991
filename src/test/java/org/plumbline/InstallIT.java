package org.plumbline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Shell;

/** The archive, unpacked away from the checkout under a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  @TempDir static Path root;
  private static Path home;
  private static Path work;
  private static Path link;

  @BeforeAll
  static void unpack() throws Exception {
    Path apps = Files.createDirectories(root.resolve("my programs"));
    Shell.run(apps, Map.of(), "unzip", "-q", System.getProperty("plumbline.archive")).expect(0);
    try (Stream<Path> unpacked = Files.list(apps)) {
      home = unpacked.findFirst().orElseThrow();
    }
    work = Files.createDirectories(root.resolve("my work"));
    link =
        Files.createSymbolicLink(
            root.resolve("plumbline"), root.relativize(home.resolve("plumbline")));
    Shell.run(work, Map.of(), link, "init", "--example", "--out", "my town").expect(0);
  }

  @Test
  void auditsAStudyInAnotherFolderThroughASymlink() throws Exception {
    Shell.run(work, Map.of(), link, "audit", "my town", "--alternatives", "none").expect(0);

    assertThat(work.resolve("output/my town/index.html")).isNotEmptyFile();
    Shell.run(work, Map.of(), link, "verify", "my town", "output/my town").expect(0);
  }

  @Test
  void outputsDoNotDependOnThreadsLocaleOrTimeZone() throws Exception {
    String elsewhere =
        "-Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Tokyo -Dfile.encoding=ISO-8859-9";
    Shell.run(
            work,
            Map.of(),
            link,
            "audit",
            "my town",
            "--set",
            "alternatives.effort=0.1",
            "--out",
            "one",
            "--threads",
            1)
        .expect(0);
    Shell.run(
            root,
            Map.of("PLUMBLINE_OPTS", elsewhere),
            link,
            "audit",
            work.resolve("my town"),
            "--set",
            "alternatives.effort=0.1",
            "--out",
            "three",
            "--threads",
            3)
        .expect(0);

    Map<String, String> one = Folders.read(work.resolve("one"));
    Map<String, String> three = Folders.read(root.resolve("three"));
    assertThat(three.keySet()).isEqualTo(one.keySet());
    assertThat(one.keySet().stream().filter(file -> !one.get(file).equals(three.get(file))))
        .as("files that differ")
        .isEmpty();
    assertThat(one.keySet().stream().filter(file -> one.get(file).contains(root.toString())))
        .as("files with an absolute path")
        .isEmpty();
  }

  @Test
  void runningOutOfMemoryEndsInAdvice() throws Exception {
    Command command =
        Shell.run(
                work,
                Map.of("PLUMBLINE_OPTS", "-Xmx12m"),
                link,
                "audit",
                "my town",
                "--out",
                "cramped")
            .expect(1);

    assertThat(command.err()).contains("-Xmx").doesNotContain("\tat ");
    assertThat(work.resolve("cramped/index.html")).doesNotExist();
  }

  @Test
  void carriesNoticesAWindowsLauncherAndCompletion() throws Exception {
    assertThat(home.resolve("THIRD-PARTY.txt"))
        .content()
        .contains("leaflet", "ortools", "thymeleaf")
        .doesNotContain("junit");
    assertThat(home.resolve("plumbline.cmd")).content().contains("lib\\plumbline.jar\" %*\r\n");
    assertThat(Shell.run(work, Map.of(), link, "generate-completion").expect(0).out())
        .contains("--fail-on-violation");
  }
}
