package org.plumbline.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Hamlet;

/** Forgeries of a board's figures and plans, each of which arithmetic alone must catch. */
class BoardForgeryTest {
  @TempDir static Path root;
  private static PublishedProposal genuine;

  @BeforeAll
  static void publish() {
    genuine = PublishedClosure.in(root);
    assertThat(genuine.inFull(genuine.out()).failures()).isEmpty();
    assertThat(genuine.files())
        .containsKeys(
            "plans/better-seats.csv", "plans/better-burden.csv", "plans/better-pairing.csv");
  }

  @Test
  void everyKindOfFigureIsRecomputed() {
    Map<String, JsonPointer> kinds = new TreeMap<>();
    collectFigures(genuine.audit(), "", kinds);
    assertThat(kinds).hasSizeGreaterThan(40);

    kinds
        .values()
        .forEach(
            place ->
                assertThat(
                        failures(
                            audit ->
                                audit
                                    .withObject(place.head())
                                    .put(
                                        place.last().getMatchingProperty(),
                                        audit.at(place).asDouble() + 0.01)))
                    .as("a forged " + place)
                    .contains("." + place.last().getMatchingProperty() + ": published"));
  }

  /** Each is the audited plan with some blocks sent elsewhere. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      seats  | 18                      | c | sends walkers beyond a walk zone: u18
      seats  | 3                       | c | splits more regions of Ward
      seats  | 3                       | c | has more small parts of Ward
      seats  | 3                       | c | moves only part of a region in keep-together: w1
      seats  | 21                      | b | lengthens a trip by more than max-trip-growth: u21
      seats  | [0-9]*[0-7]             | c | moves more of a group than max-group-moved allows
      seats  | [234]6                  | c | leaves a district less compact than min-compactness
      seats  | [1-4]?[05]              | c | lowers mean compactness by over a tenth
      seats  | 4                       | b | has neither less overflow nor more sites in the band
      burden | 4                       | b | moves more people from the baseline than the audited plan
      burden | 4                       | b | has more overflow than the audited plan
      burden | 4                       | b | does not lessen the hardest-hit group's share moved
      burden | [0-9]                   | d | raises mean travel by over 5%
      burden | 0                       | a | does not close as many sites as the audited plan
      burden | 0                       | a | closes fewer seats than the audited plan
      burden | 0                       | d | has a zone in more pieces than in the baseline or the audited plan: d
      burden | [234]6                  | c | leaves a district less compact than min-compactness
      """)
  void planThatBreaksALimitFails(String plan, String blocks, String site, String fault) {
    String forged =
        genuine
            .files()
            .get("plans/without-a.csv")
            .replaceAll("(?m)^(u" + blocks + "),.$", "$1," + site);

    assertThat(failures(genuine.forgery().change("plans/better-" + plan + ".csv", text -> forged)))
        .contains("plans[better-" + plan + "]: " + fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (?m)^(u7),d,           | $1,c,       | does not divide a unit as the listed pairs' sizes do: u7
      (?m)^(u0,[bc]),[0-9.]+ | $1,0.5      | does not divide a unit as the listed pairs' sizes do: u0
      (?m)^(u0,[bc]),[0-9.]+ | $1,0.5      | changes the size of
      """)
  void pairingThatIsNotItsPairsFails(String pattern, String replacement, String fault) {
    assertThat(
            failures(
                genuine
                    .forgery()
                    .change(
                        "plans/better-pairing.csv", text -> text.replaceAll(pattern, replacement))))
        .contains(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      alternatives.max-moved=0.2       | plans[better-pairing]: moves more people than max-moved allows
      alternatives.max-group-moved=0.2 | plans[better-pairing]: moves more of a group than max-group-moved allows
      alternatives.keep=[u0]           | plans[better-pairing]: pairs the school of a unit in keep: u0
      alternatives.closable=[a]        | plans[better-burden]: closes a site that is not closable
      alternatives.closable=[a]        | closures: is there, though there are no lists to compare
      alternatives.pairing=false       | plans: should not have: better-pairing
      alternatives.keep-walkers=false  | limits: should not have: walkers
      """)
  void folderMadeUnderOtherSettingsFails(String setting, String fault) {
    assertThat(
            Command.run("verify", genuine.studyFolder(), genuine.out(), "--set", setting)
                .expect(1)
                .out())
        .contains(fault);
  }

  @Test
  void detailsCannotNameOtherGroupsOrSchools() {
    assertThat(
            failures(
                audit -> {
                  details(audit, "better-burden")
                      .put("audited_group", "Blue")
                      .putArray("kept_open");
                  details(audit, "better-burden").putArray("closed_instead");
                  details(audit, "better-pairing").withObject("/pairs/0").put("second", "d");
                }))
        .contains(
            "audited_group: is not the hardest-hit group",
            "kept_open: leaves out: a",
            "closed_instead: leaves out",
            "do not border");
  }

  @Test
  void boundOnOverflowCannotBeRaisedPastThePlan() {
    assertThat(
            failures(audit -> plan(audit, "better-seats").withObject("/bound").put("value", 1000)))
        .contains("the plan itself passes its bound");
  }

  @ParameterizedTest
  @ValueSource(strings = {"better-seats", "better-burden", "better-pairing"})
  void planThatIsDueCannotBeDropped(String id) {
    assertThat(
            failures(
                audit ->
                    audit.withArray("plans").removeIf(plan -> plan.path("id").asText().equals(id))))
        .contains("plans: leaves out: " + id);
  }

  @Test
  void anotherDrawingIsAForgeryOnlyFromTheSameBuild() {
    Forgery forgery =
        genuine.forgery().change("plans/without-a.csv", text -> text.replace("u0,b", "u0,c"));
    assertThat(failures(forgery)).contains("is not the plan that the study gives");

    forgery.edit(audit -> audit.withObject("/run").put("build", "0123456789abcdef"));
    assertThat(genuine.inFull(forgery).failures())
        .singleElement()
        .asString()
        .contains("draws the zones of 'without-a' otherwise", "need be no fault");
  }

  @Test
  void roundedFolderVerifies(@TempDir Path folder) {
    Path out = folder.resolve("out");
    String rounded = "publish.unit-counts=false";
    Command.run("audit", genuine.studyFolder(), "--out", out, "--set", rounded).expect(0);

    assertThat(
            Command.run("verify", genuine.studyFolder(), out, "--set", rounded, "--arithmetic-only")
                .expect(0)
                .out())
        .contains("rounding of the public figures", "closures");
  }

  @Test
  void sampledClosuresMustAgreeWithThemselves(@TempDir Path folder) {
    List<String> blocks = IntStream.range(0, 48).mapToObj(block -> "u" + block).toList();
    Path study =
        Folders.write(
            Hamlet.write(folder.resolve("study")),
            Map.of(
                "schools.csv",
                blocks.stream().collect(Collectors.joining("\n", "id\n", "\n")),
                "audit.yaml",
                """
        units: {file: blocks.geojson, id: id, groups: {Red: red, Blue: blue}}
        sites: {file: schools.csv, id: id}
        plans:
          today: {column: id}
          fewer: {from: today, moves: {u0: u1, u8: u9, u16: u17, u7: u6}}
        audit: fewer
        alternatives: {max-moved: 0, effort: 0.001, closable: %s}
        """
                    .formatted(blocks)));
    PublishedProposal sampled = PublishedProposal.of(study, folder.resolve("out"));
    assertThat(sampled.audit().at("/closures/exact").asBoolean(true)).isFalse();
    assertThat(sampled.byArithmetic(sampled.out()).failures()).isEmpty();

    Forgery forgery =
        sampled
            .forgery()
            .edit(audit -> audit.withObject("/closures/by_group/Red").put("share_above", 0.999));
    assertThat(sampled.inFull(forgery).failures())
        .singleElement()
        .asString()
        .contains("no sample could give");
  }

  private static void collectFigures(
      JsonNode node, String pointer, Map<String, JsonPointer> kinds) {
    boolean isDetail = pointer.matches(".*/details/(audited_moved|moved|pairs/.*)");
    if (node.isNumber() && (isDetail || PublishedClosure.BOARD_FIELD.matcher(pointer).find())) {
      kinds.putIfAbsent(pointer.replaceAll("/\\d+/", "/#/"), JsonPointer.compile(pointer));
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      collectFigures(node.get(i), pointer + "/" + i, kinds);
    }
    node.properties()
        .forEach(field -> collectFigures(field.getValue(), pointer + "/" + field.getKey(), kinds));
  }

  private static ObjectNode plan(ObjectNode audit, String id) {
    return (ObjectNode)
        audit
            .get("plans")
            .valueStream()
            .filter(plan -> plan.path("id").asText().equals(id))
            .findFirst()
            .orElseThrow();
  }

  private static ObjectNode details(ObjectNode audit, String id) {
    return plan(audit, id).withObjectProperty("details");
  }

  private static String failures(Consumer<ObjectNode> edit) {
    return failures(genuine.forgery().edit(edit));
  }

  private static String failures(Forgery forgery) {
    Verification result = genuine.inFull(forgery);
    assertThat(result.rerun()).as("left to the rerun").isFalse();
    return String.join("\n", result.failures());
  }
}
