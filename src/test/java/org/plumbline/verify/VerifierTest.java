package org.plumbline.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.Options;
import org.plumbline.Plumbline;
import org.plumbline.model.Study;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Hamlet;
import org.plumbline.testing.Json;

class VerifierTest {
  private static final Options ARITHMETIC = Options.DEFAULT.withRerun(false);

  @TempDir static Path root;
  private static Path studyFolder;
  private static Study study;
  private static Map<String, String> genuine;
  private static JsonNode audit;

  @TempDir Path copy;

  @BeforeAll
  static void publish() {
    studyFolder = Hamlet.write(root.resolve("hamlet"));
    Command.run("audit", studyFolder, "--out", root.resolve("out")).expect(0);
    study = Plumbline.read(studyFolder);
    genuine = Folders.read(root.resolve("out"));
    audit = Json.read(root.resolve("out/audit.json"));
  }

  @Test
  void genuineFolderPassesAndTheLimitsOfTheCheckAreStated() {
    assertThat(Command.run("verify", studyFolder, root.resolve("out")).expect(0).out())
        .contains(
            "input hashes",
            "the parity bound",
            "limits of computed plans",
            "complaints and their evidence")
        .contains("Not checked", "plans.criteria.envy.trades.gain");
  }

  @Test
  void anyChangedOrMissingFileIsNamed() throws IOException {
    Folders.write(copy, genuine);
    for (String path : genuine.keySet()) {
      if (!path.equals(HashChecks.MANIFEST)) {
        Files.writeString(copy.resolve(path), genuine.get(path) + "\n");
        assertThat(failures()).as("a changed " + path).contains(path);
      }
      if (!path.equals("audit.json")) {
        Files.delete(copy.resolve(path));
        assertThat(failures()).as("a missing " + path).contains(path);
      }
      Folders.write(copy, Map.of(path, genuine.get(path)));
    }
  }

  @Test
  void changedInputIsNamed() throws IOException {
    Path schools = Hamlet.write(copy).resolve("schools.csv");
    Files.writeString(schools, Files.readString(schools) + "\n");

    assertThat(Command.run("verify", copy, root.resolve("out")).expect(1).out())
        .contains("schools.csv");
  }

  @Test
  void everyKindOfFigureIsCaughtWhenForgedUnlessListedAsUnchecked() {
    List<String> unchecked = Plumbline.verify(study, root.resolve("out"), ARITHMETIC).unchecked();
    Map<String, String> oneOfEachKind = new TreeMap<>();
    collectFigures(audit, "", oneOfEachKind);
    oneOfEachKind
        .keySet()
        .removeIf(
            kind ->
                unchecked.stream()
                    .anyMatch(listed -> kind.matches(listed.replace("*", "[^.]+") + "(\\..*)?")));
    assertThat(oneOfEachKind).hasSizeGreaterThan(100);

    oneOfEachKind.forEach(
        (kind, pointer) -> {
          new Forgery(genuine)
              .change(
                  "audit.json",
                  text -> withFigure(pointer, audit.at(pointer).asDouble() * 1.01 + 0.01))
              .writeTo(copy);
          assertThat(failures()).as("a forged " + pointer).isNotEmpty().doesNotContain("hash");
        });
  }

  @Test
  void forgedVerdictIsNamed() {
    new Forgery(genuine)
        .change("audit.json", text -> text.replaceFirst("\"violated\"", "\"holds\""))
        .writeTo(copy);

    assertThat(Command.run("verify", studyFolder, copy).expect(1).out())
        .contains("plans[today].criteria.parity.verdict");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      plans/today.csv                | (?m)^u0,a$       | u0,b      | is not the plan that the study gives
      plans/better-parity.csv        | (?m)^u0,.$       | u0,d      | breaks a district into more pieces
      plans/better-parity.csv        | (?m)^(u.*),[bc]$ | $1,a      | moves more people than max-moved allows
      plans/better-parity.csv        | (?m)^u0,.\\n     | ''        | does not place, once each, the people of: u0
      plans/better-parity.csv        | (?m)^u0,         | nowhere,  | the study has no unit 'nowhere'
      plans/better-parity.moves.csv  | (?m)^u\\d.*\\n   | ''        | its list of moves is not what the plan changes
      plans/ideal-parity.csv         | ,a,              | ,b,       | breaks criteria.parity.sizes
      plans/ideal-parity.csv         | (?m)^(u4[01]),., | $1,d,     | does not mirror the whole
      plans/ideal-parity.weights.csv | (?m)^a,Red,.*$   | a,Red,9   | bound.value
      evidence/envy-red.csv          | ,[bcd],Red,      | ,a,Red,   | gives the group no gain
      evidence/parity-red.csv        | (?m)^u0,a$       | u0,b      | is not the audited plan
      """)
  void forgedFileFailsOnItsContent(String path, String pattern, String replacement, String fault) {
    new Forgery(genuine).change(path, text -> text.replaceAll(pattern, replacement)).writeTo(copy);

    assertThat(failures()).contains(fault).doesNotContain("hash");
  }

  @Test
  void folderThatIsNoAuditIsAMistake() {
    assertThat(Command.run("verify", studyFolder, copy).expect(2).err()).contains("audit.json");
  }

  @Test
  void criterionWithNoChecksFails() throws IOException {
    Folders.write(copy, genuine);
    for (String id : List.of("compactness", "parity-bound", "criterion", "Parity")) {
      JsonNode extended = audit.deepCopy();
      extended.withObject("/plans/0/criteria").putObject(id).put("verdict", "holds");
      Files.writeString(copy.resolve("audit.json"), extended.toString());
      assertThat(failures()).contains("criterion '" + id + "', which this release cannot check");
    }
  }

  @Test
  void criterionLeftOutOfEveryPlanFails() throws IOException {
    Folders.write(copy, genuine);
    JsonNode cut = audit.deepCopy();
    cut.get("plans").forEach(plan -> plan.withObject("/criteria").remove("local-fairness"));
    Files.writeString(copy.resolve("audit.json"), cut.toString());
    assertThat(failures()).contains("local-fairness");
  }

  private String failures() {
    return String.join("\n", Plumbline.verify(study, copy, ARITHMETIC).failures());
  }

  private static void collectFigures(JsonNode node, String pointer, Map<String, String> byKind) {
    if (node.isNumber() && !pointer.equals("/format") && !pointer.startsWith("/run/")) {
      byKind.put(pointer.replaceAll("/\\d+", "").substring(1).replace('/', '.'), pointer);
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      collectFigures(node.get(i), pointer + "/" + i, byKind);
    }
    node.properties()
        .forEach(field -> collectFigures(field.getValue(), pointer + "/" + field.getKey(), byKind));
  }

  private static String withFigure(String pointer, double value) {
    JsonNode forged = audit.deepCopy();
    JsonPointer place = JsonPointer.compile(pointer);
    if (forged.at(place.head()) instanceof ArrayNode array) {
      array.set(place.last().getMatchingIndex(), DoubleNode.valueOf(value));
    } else {
      forged.withObject(place.head()).put(place.last().getMatchingProperty(), value);
    }
    return forged.toString();
  }
}
