package org.plumbline.verify.published;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Keeps count of checks and failures, and of the figures that no check has touched. */
public final class Checklist {
  /** Objects whose keys are users' names rather than ours. */
  private static final Set<String> KEYED_BY_NAME =
      Set.of(
          "groups",
          "strength_by_side",
          "standings",
          "plan_shares",
          "travel_by_group",
          "by_group",
          "forecasts",
          "splits",
          "by_plan");

  private final Map<String, Integer> checked = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();
  private final List<String> cautions = new ArrayList<>();
  private final List<String> foreignFiles = new ArrayList<>();
  private final Set<String> trusted = new HashSet<>();
  private final Set<String> confirmed = new HashSet<>();

  public void record(String topic, String place, boolean passed, Supplier<String> fault) {
    checked.merge(topic, 1, Integer::sum);
    if (!passed) {
      failures.add(place + ": " + fault.get());
    }
  }

  public void takeOnTrust(String kind) {
    trusted.add(kind);
  }

  void confirm(String place) {
    confirmed.add(place);
  }

  public void caution(String sentence) {
    cautions.add(sentence);
  }

  public void noteForeignFile(String path) {
    foreignFiles.add(path);
  }

  public Map<String, Integer> checked() {
    return checked;
  }

  public List<String> failures() {
    return failures;
  }

  public List<String> cautions() {
    return cautions;
  }

  public List<String> foreignFiles() {
    return foreignFiles;
  }

  public List<String> unchecked(Optional<PublishedFigures> audit) {
    Set<String> unchecked = new TreeSet<>(trusted);
    audit.ifPresent(root -> collectUnchecked(root, "", unchecked));
    return List.copyOf(unchecked);
  }

  private void collectUnchecked(PublishedFigures published, String kind, Set<String> unchecked) {
    JsonNode node = published.node();
    if (kind.equals(".run")) {
      return;
    }
    if ((node.isNumber() || node.isBoolean()) && !confirmed.contains(published.place())) {
      unchecked.add(kind.substring(1));
    }
    published.items().forEach(item -> collectUnchecked(item, kind, unchecked));
    boolean keyedByName = KEYED_BY_NAME.contains(kind.substring(kind.lastIndexOf('.') + 1));
    for (String name : published.names()) {
      // These hold many figures from a search or a solver, so each is listed once, as a whole.
      boolean whole =
          kind.endsWith(".details") || kind.endsWith(".curve") || kind.equals(".ensemble");
      if (whole) {
        Set<String> inside = new HashSet<>();
        collectUnchecked(published.at(name), ".any", inside);
        inside.forEach(any -> unchecked.add(kind.substring(1)));
      } else {
        collectUnchecked(
            published.at(name),
            kind + "." + (keyedByName && node.get(name).isContainerNode() ? "*" : name),
            unchecked);
      }
    }
  }
}
