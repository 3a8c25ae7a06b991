package org.plumbline.report.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.format.InputException;
import org.plumbline.testing.Folders;

class OutputFolderTest {
  @TempDir Path root;

  @Test
  void replacesItsOwnFilesAndKeepsEveryoneElses() {
    OutputFolder.at(root)
        .replaceWith(
            Map.of("index.html", "old", "plans/gone.csv", "old", "evidence/gone.csv", "old"));
    Folders.write(root, Map.of("CNAME", "mine", "plans/mine.csv", "mine"));

    OutputFolder.at(root).replaceWith(Map.of("index.html", "new"));

    assertThat(Folders.read(root))
        .containsOnlyKeys("index.html", "CNAME", "plans/mine.csv", Manifest.FILE)
        .containsEntry("index.html", "new");
    assertThat(root.resolve("evidence")).doesNotExist();
  }

  @Test
  void keepsEachEditedFileAndNoEditReplacesAnEarlierOne() {
    for (String edit : List.of("first", "second", "ours")) {
      OutputFolder.at(root).replaceWith(Map.of("index.html", edit, "plans/a.csv", "ours"));
      Folders.write(root, Map.of("plans/a.csv", edit));
    }
    OutputFolder.at(root).replaceWith(Map.of("plans/a.csv", "ours"));

    assertThat(Folders.read(root))
        .hasSize(4)
        .containsEntry("plans/a.csv", "ours")
        .containsEntry("plumbline-edited/1/plans/a.csv", "first")
        .containsEntry("plumbline-edited/2/plans/a.csv", "second");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {".git/HEAD", "CNAME", ".nojekyll", ".DS_Store", "Thumbs.db", ".gitattributes"})
  void firstRunAcceptsAFolderWithOnlyTheHostsFiles(String file) {
    Folders.write(root, Map.of(file, "host"));

    OutputFolder.at(root).replaceWith(Map.of("index.html", "new"));

    assertThat(Folders.read(root)).containsEntry(file, "host").containsEntry("index.html", "new");
  }

  @Test
  void firstRunRefusesARepositoryWithOtherWorkInIt() {
    Folders.write(root, Map.of(".git/HEAD", "host", "thesis.tex", "mine"));

    assertThatThrownBy(() -> OutputFolder.at(root)).hasMessageContaining("did not write");
  }

  @Test
  void refusesAFolderThatItDidNotWrite() {
    Folders.write(root, Map.of("index.html", "mine"));

    assertThatThrownBy(() -> OutputFolder.at(root))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--out");
    assertThatThrownBy(() -> OutputFolder.at(root.resolve("index.html/below")))
        .isInstanceOf(InputException.class);
  }

  @Test
  void refusesToTakeTheNameOfSomebodyElsesFile() {
    OutputFolder.at(root).replaceWith(Map.of("index.html", "old"));
    Map<String, String> before = Folders.read(Folders.write(root, Map.of("plans/a.csv", "mine")));

    assertThatThrownBy(
            () ->
                OutputFolder.at(root)
                    .replaceWith(Map.of("index.html", "new", "plans/a.csv", "new")))
        .hasMessageContaining("a.csv");
    assertThat(Folders.read(root)).isEqualTo(before);
  }

  @Test
  void writeThatFailsHalfWayLeavesThePreviousFiles() {
    OutputFolder.at(root).replaceWith(Map.of("index.html", "old"));
    Map<String, String> before = Folders.read(root);
    Map<String, String> unwritable =
        new TreeMap<>(Map.of("index.html", "new", "z".repeat(300), "new"));

    assertThatThrownBy(() -> OutputFolder.at(root).replaceWith(unwritable))
        .isInstanceOf(InputException.class);
    assertThat(Folders.read(root)).isEqualTo(before);
  }

  @Test
  void recoversFromAFirstRunKilledWhileRenaming() {
    Folders.write(
        root,
        Map.of(
            "audit.json",
            "half",
            ".plumbline-staging/" + Manifest.FILE,
            Manifest.of(Map.of("audit.json", "half"))));

    OutputFolder.at(root).replaceWith(Map.of("audit.json", "whole"));

    assertThat(Folders.read(root))
        .containsOnlyKeys("audit.json", Manifest.FILE)
        .containsEntry("audit.json", "whole");
  }

  @Test
  void removesNothingOutsideWhateverTheManifestSays() {
    Folders.write(
        root,
        Map.of(
            "precious.txt",
            "mine",
            "out/" + Manifest.FILE,
            Manifest.of(Map.of("../precious.txt", "mine"))));

    OutputFolder.at(root.resolve("out")).replaceWith(Map.of("index.html", "new"));

    assertThat(root.resolve("precious.txt")).hasContent("mine");
  }
}
