package org.plumbline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.AuditSchema;
import org.plumbline.testing.Command;
import org.plumbline.testing.Json;
import org.plumbline.testing.RealStudies;

/** The real studies, against the figures that a separate implementation computed for them. */
class ExpectedFiguresTest {
  private static final double EXACT = 1e-6;

  /** Ways of closing slivers between polygons differ, and so do ways of taking a centroid. */
  private static final Map<String, Double> FROM_POLYGONS =
      Map.of(
          "pieces",
          0.02,
          "cut_edges",
          0.02,
          "polsby_popper",
          0.02,
          "index",
          0.02,
          "index_with_self",
          0.02,
          "index_weighted",
          0.02);

  private static final Map<String, Double> FROM_CENTROIDS =
      Map.of("mean_travel", 0.01, "reach", 0.01);

  @TempDir Path out;
  private final SoftAssertions figures = new SoftAssertions();
  private final Map<String, Double> allowances = new HashMap<>();

  @ParameterizedTest
  @CsvSource({
    "baltimore-2015/audit,         true,  true",
    "chicago-2013/audit,           true,  false",
    "colorado-districts/audit,     true,  false",
    "iowa/audit,                   true,  false",
    "north-carolina/audit,         false, false",
    "rhode-island/audit,           true,  false",
    "sacramento/audit,             true,  false",
    "us-school-funding/california, false, false",
    "us-school-funding/colorado,   false, false"
  })
  void figuresMatch(String name, boolean polygons, boolean centroids) throws IOException {
    JsonNode audit = auditAndVerify(name);
    allowances.putAll(polygons ? FROM_POLYGONS : Map.of());
    allowances.putAll(centroids ? FROM_CENTROIDS : Map.of());

    compare(
        "plans",
        "plans",
        Json.read(RealStudies.path(name + ".expected.json")).get("plans"),
        audit.get("plans"));

    figures.assertAll();
  }

  @ParameterizedTest
  @ValueSource(strings = {"chicago-2013/from-zone-polygons", "porto-alegre/audit"})
  void studyWithoutExpectedFiguresStillVerifies(String name) throws IOException {
    assertThat(auditAndVerify(name).at("/plans/0/measures/people").asDouble()).isPositive();
  }

  private JsonNode auditAndVerify(String name) throws IOException {
    Path study = RealStudies.path(name + ".yaml");
    Command.run(
            "audit",
            study,
            "--out",
            out,
            "--alternatives",
            "none",
            "--set",
            "ensemble.plans=0",
            "--set",
            "alternatives.effort=0.1")
        .expect(0);
    AuditSchema.assertValid(out);
    Command.run("verify", study, out, "--arithmetic-only").expect(0);
    return Json.read(out.resolve("audit.json"));
  }

  private void compare(String place, String name, JsonNode expected, JsonNode actual) {
    if (expected.isArray()) {
      figures
          .assertThat(identities(actual))
          .as(place)
          .containsExactlyInAnyOrderElementsOf(identities(expected));
      for (JsonNode item : expected) {
        int index = identities(actual).indexOf(identity(item));
        compare(place + "[" + identity(item) + "]", name, item, actual.path(index));
      }
    } else if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              field ->
                  compare(
                      place + "." + field.getKey(),
                      field.getKey(),
                      field.getValue(),
                      actual.path(field.getKey())));
    } else if (expected.isNumber()) {
      double allowed = allowances.getOrDefault(name, EXACT) * Math.abs(expected.asDouble());
      figures
          .assertThat(actual.asDouble(Double.NaN))
          .as(place)
          .isCloseTo(expected.asDouble(), within(allowed));
    }
  }

  private static List<String> identities(JsonNode array) {
    return array.valueStream().map(ExpectedFiguresTest::identity).toList();
  }

  private static String identity(JsonNode item) {
    return item.has("id")
        ? item.get("id").asText()
        : item.path("from").asText() + ">" + item.path("to").asText();
  }
}
