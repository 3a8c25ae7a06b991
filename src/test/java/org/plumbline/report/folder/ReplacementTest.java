package org.plumbline.report.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.format.InputException;
import org.plumbline.testing.Folders;

class ReplacementTest {
  private static final Map<String, String> OLD =
      Map.of(
          "index.html", "old",
          "plans/edited.csv", "old",
          "plans/same.csv", "same",
          "evidence/gone.csv", "old",
          "evidence/gone-edited.csv", "old");
  private static final Map<String, String> USERS =
      Map.of("CNAME", "host", "plans/edited.csv", "mine", "evidence/gone-edited.csv", "mine too");
  private static final Map<String, String> NEW =
      Map.of(
          "index.html", "new",
          "plans/edited.csv", "new",
          "plans/same.csv", "same",
          "complaints/added.html", "new");

  @TempDir Path root;

  @Test
  void aKillAtAnyStepOfAWriteAndOfItsRepairEndsInOneWholeReport() throws IOException {
    int repaired = 0;
    int untouched = 0;
    boolean finished = false;
    for (int step = 0; !finished; step++) {
      boolean repairFinished = false;
      for (int repairStep = 0; !repairFinished; repairStep++) {
        Path folder = root.resolve(step + "-" + repairStep);
        OutputFolder.at(folder).replaceWith(OLD);
        Map<String, String> before = Folders.read(Folders.write(folder, USERS));

        finished = survives(folder, step, true);
        boolean pending = new Replacement(folder).isPending();
        repairFinished = !pending || survives(folder, repairStep, false);
        OutputFolder.finishInterruptedWrite(folder);

        Map<String, String> after = Folders.read(folder);
        after.keySet().removeIf(path -> path.startsWith(Replacement.STAGING));
        if (!pending && after.equals(before)) {
          untouched++;
        } else {
          assertIsTheNewReport(folder, after);
          repaired += pending ? 1 : 0;
        }
        OutputFolder.at(folder).replaceWith(NEW);
        assertIsTheNewReport(folder, Folders.read(folder));
      }
    }
    assertThat(untouched).as("kills while staging").isGreaterThan(NEW.size());
    assertThat(repaired).as("kills while renaming").isGreaterThan(NEW.size());
  }

  @Test
  void aFileAddedBetweenTheKillAndTheRepairIsKept() throws IOException {
    new Replacement(root).stage(NEW);
    Folders.write(root, Map.of("index.html", "mine"));

    assertThat(OutputFolder.finishInterruptedWrite(root)).isTrue();

    assertThat(Folders.read(root))
        .containsAllEntriesOf(NEW)
        .containsEntry("plumbline-edited/1/index.html", "mine");
  }

  @Test
  void aRepairWritesNothingThroughALinkOrOverTheHostsFiles() throws IOException {
    Path folder = root.resolve("out");
    Path elsewhere = Files.createDirectory(root.resolve("elsewhere"));
    new Replacement(folder).stage(Map.of("CNAME", "staged", "plans/a.csv", "staged"));
    Folders.write(folder, Map.of("CNAME", "host"));
    Files.createSymbolicLink(folder.resolve("plans"), elsewhere);

    assertThatThrownBy(() -> OutputFolder.finishInterruptedWrite(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("could not be repaired");

    assertThat(elsewhere).isEmptyDirectory();
    assertThat(folder.resolve("CNAME")).hasContent("host");
  }

  /** Makes this many changes and then stops as a killed process does, without tidying up. */
  private static boolean survives(Path folder, int changes, boolean stage) throws IOException {
    AtomicInteger left = new AtomicInteger(changes);
    Replacement replacement =
        new Replacement(
            folder,
            () -> {
              if (left.getAndDecrement() == 0) {
                throw new CancellationException();
              }
            });
    try {
      if (stage) {
        replacement.stage(NEW);
      }
      replacement.commit();
      return true;
    } catch (CancellationException killed) {
      return false;
    }
  }

  private static void assertIsTheNewReport(Path folder, Map<String, String> files) {
    Map<String, String> expected = new TreeMap<>(NEW);
    expected.put(Manifest.FILE, Manifest.of(NEW));
    expected.put("CNAME", "host");
    Map<String, String> report = new TreeMap<>(files);
    report.keySet().removeIf(path -> path.startsWith("plumbline-edited/"));

    assertThat(report).as("%s", folder).isEqualTo(expected);
    assertThat(folder.resolve("evidence")).doesNotExist();
    assertThat(EditedCopies.in(folder))
        .map(Files::readString)
        .containsExactlyInAnyOrder("mine", "mine too");
  }
}
