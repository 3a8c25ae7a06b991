package org.plumbline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.format.InputException;
import org.plumbline.model.Study;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Hamlet;
import org.plumbline.testing.Json;
import org.plumbline.work.Progress;

class PlumblineTest {
  @TempDir Path root;

  @Test
  void goesFromFilesToAReport() {
    Study study = Plumbline.read(Hamlet.write(root.resolve("hamlet")), "title=Renamed");
    Audit audit = Plumbline.audit(study, new Scope(Set.of("parity"), false, true));
    Path index = Plumbline.write(audit, root.resolve("out"));

    double gap = audit.audited().finding(ParityFinding.class).orElseThrow().gap();
    assertThat(audit.hasViolation()).isTrue();
    assertThat(
            audit
                .plan("better-parity")
                .orElseThrow()
                .finding(ParityFinding.class)
                .orElseThrow()
                .gap())
        .isLessThan(gap);
    assertThat(
            Json.read(root.resolve("out/audit.json")).at("/plans/0/criteria/parity/gap").asDouble())
        .isEqualTo(gap);
    assertThat(index).content(StandardCharsets.UTF_8).contains("Renamed");
  }

  @Test
  void optionsReachTheWorkAndChangeNoByte() {
    Set<String> stages = ConcurrentHashMap.newKeySet();
    Options options =
        Options.DEFAULT
            .withThreads(1)
            .withProgress(
                (name, steps) -> {
                  stages.add(name);
                  return Progress.SILENT.stage(name, steps);
                });
    Study study = Plumbline.read(Hamlet.write(root.resolve("hamlet")), List.of(), options);
    Scope scope = new Scope(Set.of("parity"), false, false);

    Plumbline.write(
        Plumbline.audit(study, scope, options), Destination.at(root.resolve("one")), options);
    Plumbline.write(Plumbline.audit(study, scope), root.resolve("all"));

    assertThat(stages).contains("Auditing the given plans", "Writing the report");
    assertThat(Folders.read(root.resolve("one"))).isEqualTo(Folders.read(root.resolve("all")));
    assertThat(Plumbline.verify(study, root.resolve("one")).failures()).isEmpty();
    Folders.write(root.resolve("one"), Map.of("plans/today.csv", "changed"));
    assertThat(Plumbline.verify(study, root.resolve("one")).passed()).isFalse();
    assertThatThrownBy(() -> options.withThreads(0)).hasMessageContaining("at least 1");
  }

  @Test
  void verifyRepairsAFolderThatAKilledRunLeftMixedAndSaysSo() throws IOException {
    Study study = Plumbline.read(Hamlet.write(root.resolve("hamlet")));
    Path out = root.resolve("out");
    Path staging = out.resolve(".plumbline-staging");
    Plumbline.write(Plumbline.audit(study, new Scope(Set.of("parity"), false, true)), out);
    Plumbline.write(Plumbline.audit(study, new Scope(Set.of("parity"), false, false)), staging);
    Map<String, String> whole = Folders.read(staging);
    Files.move(
        staging.resolve("audit.json"), out.resolve("audit.json"), StandardCopyOption.ATOMIC_MOVE);

    assertThatThrownBy(() -> Plumbline.verify(study, out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("half replaced");

    assertThat(Folders.read(out)).isEqualTo(whole);
    assertThat(Plumbline.verify(study, out).failures()).isEmpty();
  }

  @Test
  void aReportNeverReplacesItsOwnInput() {
    Path hamlet = Hamlet.write(root.resolve("hamlet"));
    Path out = root.resolve("out");
    Scope parity = new Scope(Set.of("parity"), false, true);
    Plumbline.write(Plumbline.audit(Plumbline.read(hamlet), parity), out);
    Path adopted = out.resolve("plans/better-parity.csv");
    Audit next = Plumbline.audit(Plumbline.read(hamlet, "plans.adopted.file=" + adopted), parity);

    assertThatThrownBy(() -> Plumbline.write(next, out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("better-parity.csv is an input");
  }

  @Test
  void mistakeIsAnInputException() {
    assertThatThrownBy(() -> Plumbline.read(root))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("audit.yaml");
  }
}
