package org.plumbline.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Folders;

/** Removing any one field, row or file fails, even with the hashes mended. */
class RemovalTest {
  /** What only the rerun notices the removal of, as docs/verify.md lists. */
  private static final Pattern NEEDS_RERUN =
      Pattern.compile(
          String.join(
              "|",
              "/plans/#/(bound|curve|caveats|details)(/.*)?",
              "/plans/#/measures/(by_district/#/)?(reock|convex_hull|unmeasured)(/.*)?",
              "/plans/#/criteria/envy/(one_relaxed|sides|pairs/#/from_empty_seats)(/.*)?",
              "/plans/#/criteria/local-fairness/(exact|cleared_sides)(/.*)?"));

  /**
   * These have the form of another part, or are known to need the rerun, so are only removed whole.
   */
  private static final Pattern TAKEN_WHOLE =
      Pattern.compile(".*/(change_from_audited|details|curve|unmeasured|Blue)");

  @TempDir static Path root;
  private static PublishedProposal genuine;
  @TempDir Path copy;

  @BeforeAll
  static void publish() {
    genuine = PublishedProposal.in(root);
    assertThat(genuine.inFull(genuine.out()).failures()).isEmpty();
  }

  @Test
  void ofAnyKindOfFieldOrRowFails() {
    Map<String, JsonPointer> kinds = new TreeMap<>();
    collect(genuine.audit(), JsonPointer.empty(), "", kinds);
    assertThat(kinds).hasSizeGreaterThan(200);
    assertThat(missedByArithmetic(genuine, kinds))
        .filteredOn(NEEDS_RERUN.asMatchPredicate().negate())
        .isEmpty();
  }

  @Test
  void ofAnyOfABoardsFieldsOrRowsFails(@TempDir Path folder) {
    PublishedProposal closure = PublishedClosure.in(folder);
    Map<String, JsonPointer> kinds = new TreeMap<>();
    collect(closure.audit(), JsonPointer.empty(), "", kinds);
    kinds.keySet().removeIf(PublishedClosure.BOARD_FIELD.asPredicate().negate());
    assertThat(kinds).hasSizeGreaterThan(40);

    assertThat(missedByArithmetic(closure, kinds)).isEmpty();
  }

  /** Requires that each removal fails, and returns the kinds that only the rerun noticed. */
  private static List<String> missedByArithmetic(
      PublishedProposal published, Map<String, JsonPointer> kinds) {
    return List.copyOf(kinds.entrySet()).parallelStream()
        .filter(
            kind -> {
              Verification result =
                  published.inFull(
                      published.forgery().edit(audit -> remove(audit, kind.getValue())));
              assertThat(result.passed()).as("without " + kind.getValue()).isFalse();
              return result.rerun();
            })
        .map(Map.Entry::getKey)
        .toList();
  }

  @Test
  void ofAnyFileFails() {
    List<String> paths =
        genuine.files().keySet().stream()
            .filter(path -> !path.equals("audit.json") && !path.equals(HashChecks.MANIFEST))
            .toList();
    assertThat(paths).hasSizeGreaterThan(30);

    paths.parallelStream()
        .forEach(
            path -> {
              Verification result = genuine.inFull(genuine.forgery().remove(path));
              assertThat(result.passed()).as("without " + path).isFalse();
              assertThat(!result.rerun() || path.endsWith(".named-moves.csv")).as(path).isTrue();
            });
  }

  @Test
  void ofARowOfAnyTableFails() {
    List<String> tables =
        genuine.files().keySet().stream().filter(path -> path.endsWith(".csv")).toList();
    assertThat(tables).hasSizeGreaterThan(20);

    tables.parallelStream()
        .forEach(
            path -> {
              Verification result =
                  genuine.inFull(
                      genuine.forgery().change(path, text -> text.replaceFirst("\n.*\n", "\n")));
              assertThat(result.passed()).as(path).isFalse();
              // A row that counts none of those concerned, or a weight of zero, changes no sum, and
              // the named moves repeat the moves.
              assertThat(!result.rerun() || path.matches(".*\\.(table|weights|named-moves)\\.csv"))
                  .as(path)
                  .isTrue();
            });
  }

  @Test
  void ofAnyComplaintOrPlanWithAllItsFilesFailsByArithmeticAlone() {
    assertThat(genuine.audit().get("complaints").findValuesAsText("criterion"))
        .contains("burden", "parity", "spatial-inequality");
    Folders.write(copy, genuine.files());
    for (String list : List.of("complaints", "plans")) {
      for (JsonNode item : genuine.audit().get(list)) {
        String id = item.get("id").asText();
        Forgery forgery =
            genuine.forgery().edit(audit -> audit.withArray(list).removeIf(item::equals));
        genuine.files().keySet().stream()
            .filter(path -> path.contains("/" + id + "."))
            .forEach(forgery::remove);
        assertThat(forgery.whileLaidOver(copy, genuine::byArithmetic).failures())
            .as("without " + id)
            .anyMatch(
                failure ->
                    failure.contains("." + list + ": leaves out")
                        || failure.contains("'" + id + "' is not published"));
      }
    }
  }

  /** One place of each kind, where the kind is a pointer with # for each index. */
  private static void collect(
      JsonNode node, JsonPointer place, String kind, Map<String, JsonPointer> kinds) {
    if (!kind.isEmpty()) {
      kinds.putIfAbsent(kind, place);
    }
    if (TAKEN_WHOLE.matcher(kind).matches()) {
      return;
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      collect(node.get(i), place.appendIndex(i), kind + "/#", kinds);
    }
    node.properties()
        .forEach(
            field ->
                collect(
                    field.getValue(),
                    place.appendProperty(field.getKey()),
                    kind + "/" + field.getKey(),
                    kinds));
  }

  private static void remove(ObjectNode audit, JsonPointer place) {
    if (audit.at(place.head()) instanceof ArrayNode array) {
      array.remove(place.last().getMatchingIndex());
    } else {
      audit.withObject(place.head()).remove(place.last().getMatchingProperty());
    }
  }
}
