package org.plumbline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.format.InputException;
import org.plumbline.model.Study;
import org.plumbline.testing.Hamlet;
import org.plumbline.testing.Json;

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
