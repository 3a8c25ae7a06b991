package org.plumbline.audit.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Json;

/** What a reader can get from an output folder. */
record PublicFiles(Path folder) {
  private static final Pattern DOWNLOAD =
      Pattern.compile("data:(?:text|application)/[a-z+]+;base64,([A-Za-z0-9+/=]+)");
  private static final Pattern LINK =
      Pattern.compile("href=\"(?:[.][.]/)?((?:plans|evidence|complaints)/[^\"#]+)");
  private static final Set<String> COUNTS =
      Set.of(
          "people",
          "members",
          "unhappy",
          "affected",
          "audited_people",
          "losers",
          "gainers",
          "surplus",
          "movers",
          "walkers");

  JsonNode audit() {
    return Json.read(folder.resolve("audit.json"));
  }

  JsonNode exact() {
    return Json.read(Path.of(folder + ".private", "audit.exact.json"));
  }

  /** Every file, and every download inside a page. */
  Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    Folders.read(folder)
        .forEach(
            (path, text) -> {
              texts.put(path, DOWNLOAD.matcher(text).replaceAll(""));
              DOWNLOAD
                  .matcher(text)
                  .results()
                  .forEach(
                      found ->
                          texts.put(
                              path + "@" + found.start(),
                              new String(Base64.getDecoder().decode(found.group(1)), UTF_8)));
            });
    return texts;
  }

  /** The counts from 1 to 9 that subtracting one plan's district totals from another's gives. */
  static List<String> smallDifferences(JsonNode audit) {
    List<String> found = new ArrayList<>();
    for (JsonNode first : audit.get("plans")) {
      for (JsonNode second : audit.get("plans")) {
        Map<String, Double> others = totals(second);
        totals(first)
            .forEach(
                (cell, count) -> {
                  double difference = count - others.getOrDefault(cell, count);
                  if (difference > 0.5 && difference < 9.5) {
                    found.add(
                        first.get("id")
                            + " - "
                            + second.get("id")
                            + ": "
                            + cell
                            + " "
                            + difference);
                  }
                });
      }
    }
    return found;
  }

  /** Each total, and each as a reader would work it back from a share or from the rest. */
  private static Map<String, Double> totals(JsonNode plan) {
    Map<String, Double> totals = new TreeMap<>();
    JsonNode measures = plan.get("measures");
    double meanSize = measures.get("people").asDouble() / measures.get("districts").asDouble();
    for (JsonNode district : measures.get("by_district")) {
      String id = district.get("id").asText();
      double members = 0;
      for (Map.Entry<String, JsonNode> group : district.path("groups").properties()) {
        totals.put(id + "/" + group.getKey(), group.getValue().asDouble());
        members += group.getValue().asDouble();
      }
      totals.put(id, district.get("people").asDouble());
      totals.put(id + " rest", district.get("people").asDouble() - members);
      totals.put(id + " by deviation", (1 + district.get("size_deviation").asDouble()) * meanSize);
      totals.put(
          id + " by use", district.path("use").asDouble() * district.path("capacity").asDouble());
      for (Map.Entry<String, JsonNode> year : measures.path("forecasts").properties()) {
        totals.put(
            id + " by use in " + year.getKey(),
            year.getValue().path("use").path(id).asDouble() * district.path("capacity").asDouble());
      }
      for (JsonNode row : plan.at("/criteria/parity/districts")) {
        if (row.get("district").asText().equals(id)) {
          totals.put(
              id + " by share of " + row.get("group"), row.get("share").asDouble() * members);
        }
      }
    }
    return totals;
  }

  /** The files that a page links to, and that the folder lacks. */
  List<String> brokenLinks() {
    List<String> broken = new ArrayList<>();
    texts()
        .forEach(
            (path, text) ->
                LINK.matcher(text)
                    .results()
                    .map(link -> link.group(1))
                    .filter(file -> !Files.exists(folder.resolve(file)))
                    .forEach(broken::add));
    return broken;
  }

  void assertNoSmallCount() {
    JsonNode audit = audit();
    assertThat(smallDifferences(audit)).isEmpty();
    for (String name : COUNTS) {
      assertThat(audit.findValues(name)).as(name).allMatch(count -> count.asDouble() % 10 == 0);
      for (JsonNode byDistrict : audit.findValues(name)) {
        assertThat(byDistrict).as(name).allMatch(count -> count.asDouble() % 10 == 0);
      }
    }
    for (JsonNode plan : audit.get("plans")) {
      for (JsonNode district : plan.at("/measures/by_district")) {
        assertThat(district.path("groups"))
            .allMatch(count -> count.asDouble() >= 10 && count.asDouble() % 10 == 0);
      }
    }
    audit
        .findValues("flows")
        .forEach(flows -> assertThat(flows).allMatch(flow -> flow.get("people").asDouble() >= 10));
    texts()
        .forEach(
            (path, text) -> {
              if (path.endsWith(".csv") || (path.contains("@") && !text.startsWith("{"))) {
                assertThat(text.lines().findFirst().orElseThrow())
                    .as(path)
                    .isIn(
                        "unit",
                        "unit,district",
                        "unit,from,to",
                        "unit,unit_name,from,from_name,to,to_name");
              }
            });
  }
}
