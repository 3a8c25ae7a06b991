package org.plumbline.study.plans;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.rows.NaturalOrder;
import org.plumbline.study.settings.SettingsReader;

/** Makes the districts of a study by matching the plans' names for them to the sites' file. */
public final class DistrictsBySite {
  private static final int MOST_EXPLAINED = 25;

  private final ReadContext reading;
  private final SiteTable table;
  private final Map<String, String> aliases = new HashMap<>();

  public DistrictsBySite(ReadContext reading, SiteTable table) {
    this.reading = reading;
    this.table = table;
    for (StudyKey alias : reading.root().at("sites").at("aliases").members()) {
      aliases.put(alias.name(), alias.required("the site's id in the sites' file"));
    }
  }

  public Districts of(List<NamedAssignment> plans) {
    Map<Integer, List<String>> labelsOfRow = match(NamedAssignment.districtsOf(plans));
    IdIndex index = new IdIndex(table.ids(), Set.of());
    plans.stream()
        .flatMap(plan -> plan.sitesAdded().stream())
        .map(name -> index.peek(resolve(name)))
        .filter(row -> row != IdIndex.NONE)
        .forEach(row -> labelsOfRow.putIfAbsent(row, List.of()));
    Set<String> taken =
        labelsOfRow.keySet().stream().map(table.ids()::get).collect(Collectors.toSet());
    Map<String, Integer> rowOfId = new TreeMap<>(NaturalOrder.INSTANCE);
    labelsOfRow.forEach((row, labels) -> rowOfId.put(idOf(row, labels, taken), row));
    int[] rows = rowOfId.values().stream().mapToInt(Integer::intValue).toArray();
    Map<String, Integer> siteOfLabel = new HashMap<>();
    for (int site = 0; site < rows.length; site++) {
      siteOfLabel.putIfAbsent(table.ids().get(rows[site]), site);
      for (String label : labelsOfRow.getOrDefault(rows[site], List.of())) {
        siteOfLabel.put(label, site);
      }
    }
    return new Districts(
        table.sites(rows, List.copyOf(rowOfId.keySet())),
        siteOfLabel,
        List.copyOf(rowOfId.values()));
  }

  /** The rows that are in the study, each with the plans' names for it. */
  private Map<Integer, List<String>> match(List<String> labels) {
    IdIndex index = new IdIndex(table.ids(), Set.of());
    Map<Integer, List<String>> labelsOfRow = new TreeMap<>();
    for (String label : labels) {
      labelsOfRow.computeIfAbsent(index.find(resolve(label)), row -> new ArrayList<>()).add(label);
    }
    index.report(table.file(), reading.diagnostics());
    List<String> unknown = Objects.requireNonNullElse(labelsOfRow.remove(IdIndex.NONE), List.of());
    reportUnknown(unknown.stream().map(this::resolve).toList(), labelsOfRow.size());
    if (SettingsReader.opensUnusedSites(reading.root())) {
      table.ids().stream()
          .map(index::peek)
          .filter(row -> row != IdIndex.NONE)
          .forEach(row -> labelsOfRow.putIfAbsent(row, List.of()));
    }
    return labelsOfRow;
  }

  private String resolve(String label) {
    return aliases.getOrDefault(label, label);
  }

  /** A site that the plans know by one alias keeps it, so that plans come out as they went in. */
  private String idOf(int row, List<String> labels, Set<String> taken) {
    return labels.size() == 1
            && aliases.containsKey(labels.get(0))
            && !taken.contains(labels.get(0))
        ? labels.get(0)
        : table.ids().get(row);
  }

  private void reportUnknown(List<String> unknown, int known) {
    if (unknown.size() > Math.max(known, 3)) {
      throw IdIndex.mismatch(table.file(), table.ids(), "the study", unknown);
    }
    for (String label : unknown.subList(0, Math.min(unknown.size(), MOST_EXPLAINED))) {
      String nearest = QuotedNames.nearest(label, table.ids()).orElse("its id there");
      reading
          .diagnostics()
          .problem(
              "%s: has no row for the district \"%s\". Did you mean \"%s\"? If so, add \"%2$s\": \"%3$s\" under sites.aliases; if not, add a row for it.",
              table.file(), label, nearest);
    }
    if (unknown.size() > MOST_EXPLAINED) {
      reading
          .diagnostics()
          .problem(
              "%s: has no row for %d more districts.",
              table.file(), unknown.size() - MOST_EXPLAINED);
    }
  }
}
