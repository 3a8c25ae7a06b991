package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.solver.Solvers;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Hamlet;
import org.plumbline.testing.Json;

class AuditCommandTest {
  @TempDir Path root;
  private Path study;
  private Path out;

  @BeforeEach
  void writeStudy() {
    study = Hamlet.write(root.resolve("hamlet"));
    out = root.resolve("out");
  }

  @Test
  void printsFiveVerdictsThenTheOpeningAndTheReportsPath() {
    List<String> lines = audit("--alternatives", "none").expect(0).out().lines().toList();

    assertThat(lines).hasSize(11).endsWith("Report: " + out.resolve("index.html"));
    assertThat(lines.subList(0, 5)).allMatch(line -> line.matches("[\\w -]+: [\\w ]+\\. .+"));
    assertThat(lines.subList(5, 10))
        .map(line -> line.replaceFirst("\\?.*", "?"))
        .containsExactly("", "Who fares worst?", "What could be done?", "How sure?", "");
    assertThat(planIds()).containsExactly("today");
  }

  @Test
  void rerunKeepsAnEditedPlanAndSaysWhereOnce() throws IOException {
    audit("--only", "parity", "--alternatives", "none").expect(0);
    Files.writeString(out.resolve("plans/today.csv"), "my evening's work");
    Path copy = out.resolve("plumbline-edited/1/plans/today.csv");

    assertThat(audit("--only", "parity", "--alternatives", "none").expect(0).err())
        .contains("edited-file-kept", copy.toString());

    assertThat(audit("--only", "parity", "--alternatives", "none").expect(0).err())
        .doesNotContain("edited-file-kept");
    assertThat(copy).hasContent("my evening's work");
    Command.run("verify", study, out).expect(0);
  }

  @Test
  void languageReachesThePages() throws IOException {
    audit("--only", "parity", "--alternatives", "none", "--language", "es").expect(0);

    assertThat(Files.readString(out.resolve("index.html")).contains("<html lang=\"es\"")).isTrue();
  }

  @Test
  void violationChangesTheStatusOnlyWhenAsked() {
    audit("--only", "parity", "--alternatives", "none", "--fail-on-violation").expect(3);
    assertThat(out.resolve("index.html")).isNotEmptyFile();

    audit(
            "--only",
            "parity",
            "--alternatives",
            "none",
            "--fail-on-violation",
            "--set",
            "criteria.parity.tolerance=0.9")
        .expect(0);
  }

  @Test
  void advisoryViolationFailsNothingAndGroundsNothing() {
    audit(
            "--only",
            "parity",
            "--fail-on-violation",
            "--set",
            "kind=elections",
            "--set",
            "ensemble.plans=0")
        .expect(0);

    assertThat(published().at("/plans/0/criteria/parity/verdict").asText()).isEqualTo("violated");
    assertThat(published().at("/plans/0/criteria/parity/advisory").asBoolean()).isTrue();
    assertThat(published().get("complaints")).isEmpty();
    assertThat(planIds()).containsExactly("today");
  }

  @ParameterizedTest
  @CsvSource({"yardstick, ideal-parity", "adoptable, better-parity"})
  void computesOnlyThePlansAskedFor(String kind, String plan) {
    audit("--only", "parity", "--alternatives", kind).expect(0);

    assertThat(planIds()).contains(plan);
    assertThat(
            published().get("plans").valueStream().skip(1).map(each -> each.get("kind").asText()))
        .containsOnly(kind);
    assertThat(published().at("/plans/0/criteria/envy/verdict").asText())
        .isEqualTo("not_applicable");
  }

  @ParameterizedTest
  @CsvSource({
    "--only,         fairness,            spatial-inequality",
    "--threads,      0,                   --threads",
    "--alternatives, some,                --alternatives",
    "--set,          units.file=lost.csv, lost.csv",
    "--set,          titel=Typo,          title",
    "--set,          audit=tomorrow,      today"
  })
  void mistakeIsNamedAndLeavesThePreviousReportWhole(String flag, String value, String named) {
    audit("--only", "parity", "--alternatives", "none").expect(0);
    Map<String, String> before = Folders.read(out);

    assertThat(audit(flag, value).expect(2).err()).contains(named).doesNotContain("\tat ");

    assertThat(Folders.read(out)).isEqualTo(before);
  }

  @Test
  void somebodyElsesFolderIsLeftAlone() {
    Map<String, String> theirs = Map.of("index.html", "my home page");
    Folders.write(out, theirs);

    assertThat(audit().expect(2).err()).contains("--out");

    assertThat(Folders.read(out)).isEqualTo(theirs);
  }

  @Test
  void computedPlanCanBeAuditedInTurnButNotOverwrittenByThatAudit() {
    audit("--only", "parity", "--alternatives", "adoptable").expect(0);
    double gap = published().at("/plans/1/criteria/parity/gap").asDouble();
    String adopt = "plans.adopted.file=" + out.resolve("plans/better-parity.csv");

    assertThat(audit("--set", adopt).expect(2).err()).contains("better-parity.csv", "--out");
    out = root.resolve("second");
    audit("--set", adopt, "--only", "parity", "--alternatives", "none").expect(0);

    assertThat(published().get("audited").asText()).isEqualTo("adopted");
    assertThat(published().at("/plans/1/criteria/parity/gap").asDouble()).isEqualTo(gap);
  }

  @Test
  void countsBelowDistrictLevelGoToThePrivateFolder() throws IOException {
    String withhold = "publish.unit-counts=false";
    audit("--set", withhold).expect(0);

    Map<String, String> withheld = Folders.read(root.resolve("out.private"));
    assertThat(withheld).containsKey("plans/ideal-max-min.csv");
    Folders.read(out)
        .forEach(
            (file, text) -> {
              if (file.endsWith(".csv")) {
                assertThat(text.lines().findFirst().orElseThrow())
                    .as(file)
                    .doesNotMatch("unit.*people");
              }
            });
    Command.run("verify", study, out, "--set", withhold).expect(0);

    Files.move(root.resolve("out.private"), root.resolve("elsewhere"));
    assertThat(Command.run("verify", study, out, "--set", withhold).expect(1).out())
        .contains("plans/ideal-max-min.csv", "DIR.private");
  }

  @Test
  void withoutTheSolversTheOtherCriteriaStillRun() {
    System.setProperty(Solvers.DISABLED_PROPERTY, "true");
    try {
      audit().expect(0);
    } finally {
      System.clearProperty(Solvers.DISABLED_PROPERTY);
    }

    JsonNode criteria = published().at("/plans/0/criteria");
    assertThat(criteria.at("/envy/reason").asText()).contains("OR-Tools");
    assertThat(criteria.at("/parity/verdict").asText()).isEqualTo("violated");
    assertThat(planIds()).contains("better-parity", "better-spatial-inequality");
    Command.run("verify", study, out).expect(0);
  }

  private Command audit(Object... flags) {
    return Command.run(
        Stream.concat(Stream.of("audit", study, "--out", out), Stream.of(flags)).toArray());
  }

  private JsonNode published() {
    return Json.read(out.resolve("audit.json"));
  }

  private List<String> planIds() {
    return published().get("plans").valueStream().map(plan -> plan.get("id").asText()).toList();
  }
}
