package org.plumbline.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.verify.published.PublishedFigures;

/** That a rounded {@code audit.json} says what the private, exact one says. */
final class RoundingChecks {
  static final String EXACT_AUDIT = "audit.exact.json";

  /** Worked out from rounded counts, or quoting them, so not within a set distance of the exact. */
  private static final Set<String> DERIVED =
      Set.of(
          "share",
          "deviation",
          "largest_deviation",
          "district_share",
          "size_deviation",
          "use",
          "moved",
          "moved_from_baseline",
          "moved_twice",
          "audited_moved",
          "first_share",
          "others_moved",
          "excess_moved",
          "remedy_moved",
          "harm",
          "ratio",
          "share_of_movers",
          "to_lower_value",
          "to_higher_value",
          "utility",
          "best",
          "worst",
          "gain",
          "shortfall_seats",
          "quantiles",
          "claim",
          "message",
          "(withheld)");

  private static final Set<String> PERCENTILES = Set.of("median", "p90", "reach", "sensitivity");

  /** Fields that may be absent, and objects and arrays whose members may be. */
  private static final Set<String> MAY_BE_ABSENT =
      Set.of("mean_travel", "funding_per_person", "ratio", "groups", "travel_by_group", "closures");

  private static final Set<String> MAY_LACK_MEMBERS =
      Set.of(
          "groups",
          "by_group",
          "travel_by_group",
          "figures",
          "by_plan",
          "flows",
          "districts",
          "widest_gaps",
          "catchments");

  /**
   * Counts of people, and the objects that hold them under users' names or beside other figures.
   */
  private static final Set<String> COUNTS =
      Set.of(
          "people",
          "audited_people",
          "members",
          "unhappy",
          "affected",
          "above_seats",
          "beyond_reach",
          "overflow",
          "walkers",
          "losers",
          "gainers",
          "groups",
          "figures");

  private static final List<String> ROW_KEYS =
      List.of("id", "district", "from", "to", "higher", "lower", "code");

  private final int minCount;

  /** Whether the plan at hand has a curve and a bound that count people. */
  private final boolean aimsAtCount;

  private RoundingChecks(int minCount, boolean aimsAtCount) {
    this.minCount = minCount;
    this.aimsAtCount = aimsAtCount;
  }

  static void check(PublishedFigures rounded, JsonNode exact, int minCount) {
    PublishedFigures root = rounded.under("rounding of the public figures");
    RoundingChecks checks = new RoundingChecks(minCount, false);
    Stream.concat(root.names().stream(), exact.properties().stream().map(Map.Entry::getKey))
        .distinct()
        .filter(name -> !name.equals("files"))
        .forEach(name -> checks.compare(root.at(name), exact.path(name), name, ""));
  }

  private void compare(PublishedFigures shown, JsonNode exact, String name, String parent) {
    JsonNode node = shown.node();
    if (node.isMissingNode()) {
      shown.require(
          MAY_BE_ABSENT.contains(name)
              || MAY_LACK_MEMBERS.contains(parent)
              || (parent.equals("pairs") && name.startsWith("travel_")),
          "is missing");
    } else if (DERIVED.contains(name)
        || isExcessMoved(exact)
        || exact.has("share_of_displaced")
        || isWithheldFinding(node, exact)) {
      shown.checklist().takeOnTrust("the rounded " + name);
    } else if (node.isObject() && exact.isObject()) {
      Stream.concat(shown.names().stream(), exact.properties().stream().map(Map.Entry::getKey))
          .distinct()
          .forEach(field -> compare(shown.at(field), exact.path(field), field, name));
    } else if (node.isArray() && exact.isArray()) {
      compareRows(shown, exact, name);
    } else {
      boolean agrees =
          (node.isNumber() && exact.isNumber())
              ? isRounding(node.doubleValue(), exact.doubleValue(), List.of(name, parent))
              : node.equals(exact);
      shown.require(
          agrees, "is " + node + ", which is no rounding of what " + EXACT_AUDIT + " has");
    }
  }

  /** A complaint's comparison of that figure among plans. */
  private static boolean isExcessMoved(JsonNode exact) {
    return exact.path("figure").asText().equals("excess_moved");
  }

  private static boolean isWithheldFinding(JsonNode shown, JsonNode exact) {
    return shown.path("verdict").asText().equals("not_applicable")
        && exact.has("districts")
        && shown.path("reason").asText().contains("withheld");
  }

  private void compareRows(PublishedFigures shown, JsonNode exact, String name) {
    Map<String, JsonNode> left = new HashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    exact.forEach(row -> left.put(key(row, seen), row));
    seen.clear();
    for (PublishedFigures row : shown.items()) {
      JsonNode counterpart = left.remove(key(row.node(), seen));
      if (counterpart != null) {
        new RoundingChecks(
                minCount, aimsAtCount || counterpart.path("id").asText().equals("better-seats"))
            .compare(row, counterpart, name, "");
      } else {
        row.require(row.text("code").equals("complaints-withheld"), "is not in " + EXACT_AUDIT);
      }
    }
    shown.requireNone(
        left.entrySet().stream()
            .filter(row -> !mayBeLeftOut(row.getValue(), name))
            .map(Map.Entry::getKey)
            .sorted(),
        "leaves out");
  }

  private boolean mayBeLeftOut(JsonNode row, String array) {
    return switch (array) {
      case "complaints" ->
          row.path("affected").asDouble() < minCount
              || row.path("grounds").asText().equals("burden");
      case "flows" -> row.path("people").asDouble() < minCount;
      default -> MAY_LACK_MEMBERS.contains(array);
    };
  }

  /** A row is known by what it names, and by its place among the rows that name the same. */
  private static String key(JsonNode row, Map<String, Integer> seen) {
    String names =
        row.isTextual()
            ? row.asText()
            : ROW_KEYS.stream()
                .map(row::path)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .collect(Collectors.joining(" to "));
    return names + " #" + seen.merge(names, 1, Integer::sum);
  }

  private boolean isRounding(double shown, double exact, List<String> names) {
    double error = Math.abs(shown - exact);
    if (aimsAtCount && names.equals(List.of("value", "bound"))) {
      return shown % minCount == 0 && shown <= exact && error < minCount;
    }
    boolean onCurve = aimsAtCount && names.equals(List.of("value", "curve"));
    if ((onCurve || names.stream().anyMatch(COUNTS::contains))
        && shown > 0
        && shown % minCount == 0
        && (error < minCount / 2.0 + 1e-5 || (shown == minCount && exact < minCount))) {
      return true;
    }
    double relative = names.stream().anyMatch(PERCENTILES::contains) ? 0.05 : 0.001;
    return PublishedFigures.atMost(error, Math.max(0.001, relative * Math.abs(exact)));
  }
}
