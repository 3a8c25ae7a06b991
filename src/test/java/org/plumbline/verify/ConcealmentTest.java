package org.plumbline.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;

/** Forgeries that hide a finding or change its words, rather than change a figure. */
class ConcealmentTest {
  @TempDir static Path root;
  private static PublishedProposal genuine;
  @TempDir Path copy;

  @BeforeAll
  static void publish() {
    genuine = PublishedProposal.in(root);
  }

  @Test
  void genuineFolderPassesWithNoCaution() {
    assertThat(verify(genuine.out()).expect(0).out())
        .contains(RerunChecks.TOPIC)
        .doesNotContain("CAUTION")
        .endsWith("Verified: every check passed." + System.lineSeparator());
  }

  @Test
  void skippingTheRerunIsSaid() {
    assertThat(verify(genuine.out(), "--arithmetic-only").expect(0).out())
        .contains("CAUTION The audit was not run again", "within the cautions above")
        .doesNotContain(RerunChecks.TOPIC);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parity", "proportionality", "envy", "spatial-inequality"})
  void findingCannotBeMadeInapplicableOrAdvisory(String criterion) {
    asAnotherBuild(
        audit ->
            findings(audit)
                .forEach(
                    all ->
                        all.putObject(criterion)
                            .put("verdict", "not_applicable")
                            .put("reason", "It was not among the criteria chosen for this run.")));
    assertThat(failures()).contains("plans[proposed].criteria." + criterion + ": has no verdict");

    asAnotherBuild(
        audit ->
            findings(audit)
                .forEach(
                    all ->
                        all.withObjectProperty(criterion)
                            .put("advisory", true)
                            .put("advisory_reason", "No matter.")));
    assertThat(failures()).contains("plans[proposed].criteria." + criterion + ": is not advisory");
  }

  @Test
  void namesAndTitlesCannotBeSwappedEvenPosingAsAnotherBuild() {
    asAnotherBuild(
        audit -> {
          swap(audit, "/plans/1/measures/by_district/0", "/plans/1/measures/by_district/1", "name");
          swap(audit, "/plans/0", "/plans/1", "title");
          swap(audit, "/plans/2", "/plans/3", "title");
        });

    assertThat(failures())
        .contains("by_district[a].name", "plans[today].title", "does not have its own title");
  }

  @Test
  void rewordedClaimFails() {
    genuine
        .forgery()
        .edit(audit -> audit.withObject("/complaints/0").put("claim", "All is well."))
        .writeTo(copy);

    assertThat(verify(copy).expect(1).out()).contains("/complaints/0/claim is \"All is well.\"");
  }

  @ParameterizedTest
  @CsvSource({
    "index.html,Not met,Met",
    "complaints/burden-red.html,Red,Blue",
    "plans/proposed.geojson,Ash,Birch"
  })
  void changedPageOrShapeFails(String path, String before, String after) {
    Forgery forgery = genuine.forgery().change(path, text -> text.replace(before, after));

    assertThat(genuine.inFull(forgery).failures())
        .anyMatch(failure -> failure.startsWith(path + ": is not what the audit writes"));
  }

  @Test
  void anotherBuildIsSaidAndSoIsEachWarningThatItLacks() {
    asAnotherBuild(audit -> audit.putArray("warnings"));

    assertThat(verify(copy).expect(0).out())
        .contains(
            "since the folder says that another build wrote it",
            "the pages",
            "CAUTION The report lacks a warning",
            "unassigned-units");
  }

  @Test
  void anotherVersionAloneDoesNotEvadeTheRerun() {
    genuine.forgery().edit(audit -> audit.withObject("/run").put("release", "0.0.1")).writeTo(copy);

    assertThat(verify(copy).expect(1).out()).contains("/run/release");
  }

  @Test
  void scopeCannotBeStrippedOrNarrowedWhileItsResultsRemain() {
    asAnotherBuild(audit -> audit.remove(List.of("scope", "run")));
    assertThat(failures()).contains("has no scope, though");

    asAnotherBuild(
        audit ->
            audit.withObject("/scope").put("adoptable", false).withArray("criteria").remove(0));
    assertThat(failures()).contains("criteria.parity.verdict", "should not have: better-");
  }

  @Test
  void narrowScopeIsSaidAndItsEffortAndLanguageAreRepeated() {
    Command.run(
            "audit",
            genuine.studyFolder(),
            "--out",
            copy,
            "--only",
            "envy",
            "--alternatives",
            "none",
            "--language",
            "de",
            "--set",
            "alternatives.seed=7")
        .expect(0);

    assertThat(verify(copy).expect(0).out())
        .contains(
            RerunChecks.TOPIC,
            "on them: parity, proportionality, spatial-inequality, local-fairness.",
            "CAUTION The audit sought no adoptable plan",
            "CAUTION The audit computed no yardstick",
            "0.05, 7 and 0");
  }

  @Test
  void studyFileMayBeKeptUnderAnotherName() throws IOException {
    Folders.write(copy, Folders.read(genuine.studyFolder()));
    Path renamed = Files.move(copy.resolve("audit.yaml"), copy.resolve("theirs.yaml"));

    assertThat(Command.run("verify", renamed, genuine.out()).expect(0).out())
        .contains(RerunChecks.TOPIC, "gives theirs.yaml the name audit.yaml");
  }

  @Test
  void fileThatNoListHasFailsUnlessItIsTheHosts() {
    Folders.write(copy, genuine.files());
    Folders.write(copy, Map.of("CNAME", "example.org", ".git/HEAD", "ref"));
    assertThat(verify(copy, "--arithmetic-only").expect(0).out()).contains("  CNAME", "  .git");

    Folders.write(copy, Map.of("complaints/extra.html", "<p>All is well."));
    assertThat(failures()).contains("complaints/extra.html: is in the folder, but not in");
  }

  @Test
  void folderOfTheFirstReleaseIsHeldToItsOwnRules() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(Path.of("src/test/resources/released/format-1.zip"))) {
      Folders.write(copy, Folders.read(zip.getPath("/")));
    }
    Path study = copy.resolve("study");
    Map<String, String> files = Folders.read(copy.resolve("published"));
    assertThat(Command.run("verify", study, copy.resolve("published")).expect(0).out())
        .contains("since the folder records no scope");

    Path forged =
        new Forgery(files)
            .edit(
                audit -> {
                  audit.putArray("complaints");
                  audit
                      .withObject("/plans/0/criteria")
                      .putObject("envy")
                      .put("verdict", "not_applicable")
                      .put("reason", "There are no scores.");
                })
            .writeTo(copy.resolve("forged"));

    assertThat(Command.run("verify", study, forged).expect(1).out())
        .contains("leaves out the parity complaint", "criteria.envy: has no verdict");
  }

  private void asAnotherBuild(Consumer<ObjectNode> edit) {
    genuine
        .forgery()
        .edit(
            audit -> {
              audit.withObject("/run").put("build", "0123456789abcdef");
              edit.accept(audit);
            })
        .writeTo(copy);
  }

  private static Stream<ObjectNode> findings(ObjectNode audit) {
    return audit.get("plans").valueStream().map(plan -> plan.withObjectProperty("criteria"));
  }

  private static void swap(ObjectNode audit, String one, String other, String field) {
    JsonNode first = audit.at(one).get(field);
    audit.withObject(one).set(field, audit.withObject(other).replace(field, first));
  }

  private static Command verify(Path folder, String... flags) {
    return Command.run(
        Stream.concat(Stream.of("verify", genuine.studyFolder(), folder), Stream.of(flags))
            .toArray());
  }

  private String failures() {
    return String.join("\n", genuine.byArithmetic(copy).failures());
  }
}
