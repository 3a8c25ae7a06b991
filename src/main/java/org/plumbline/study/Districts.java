package org.plumbline.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Plan;
import org.plumbline.model.Site;
import org.plumbline.model.Units;

/**
 * The districts of all the plans as one list of sites, in natural order. A plan's name for a
 * district is matched to the sites' file, or without one, to the other plans' names.
 */
final class Districts {
  private final Reading reading;
  private final Entry section;
  private final List<Draft> drafts;
  private final Map<String, Integer> siteOfLabel = new HashMap<>();
  private final List<Site> sites;

  Districts(Reading reading, Units units, List<Draft> drafts, Optional<SiteTable> table) {
    this.reading = reading;
    this.section = reading.root().at("sites");
    this.drafts = drafts;
    List<String> labels =
        drafts.stream().flatMap(draft -> draft.districts().stream()).distinct().toList();
    sites =
        table.isPresent()
            ? fromTable(labels, table.get())
            : fromLabels(labels, namesOfUnitDistricts(units));
  }

  List<Site> sites() {
    return sites;
  }

  /** Every name that a site goes by, in a plan or in the sites' file, with the site's index. */
  Map<String, Integer> names() {
    return new TreeMap<>(siteOfLabel);
  }

  Plan plan(Draft draft) {
    int[] districtOf =
        draft.labels().stream()
            .mapToInt(label -> siteOfLabel.getOrDefault(label, Assignment.UNASSIGNED))
            .toArray();
    String id = draft.section().name();
    return new Plan(id, draft.section().at("title").text().orElse(id), new Assignment(districtOf));
  }

  /** "01" in one plan is "1" in another, unless some plan has both and so tells them apart. */
  private List<Site> fromLabels(List<String> labels, Map<String, String> names) {
    Set<String> toldApart = new HashSet<>();
    for (Draft draft : drafts) {
      for (List<String> alike :
          draft.districts().stream()
              .collect(Collectors.groupingBy(IdIndex::essence, TreeMap::new, Collectors.toList()))
              .values()) {
        if (alike.size() > 1) {
          toldApart.add(IdIndex.essence(alike.get(0)));
          reading.findings().warn("similar-districts", draft.section().name(), Names.listed(alike));
        }
      }
    }
    Map<String, String> firstSpelling = new HashMap<>();
    UnaryOperator<String> id =
        label ->
            toldApart.contains(IdIndex.essence(label))
                ? label
                : firstSpelling.computeIfAbsent(IdIndex.essence(label), essence -> label);
    List<String> ids = labels.stream().map(id).distinct().sorted(NaturalOrder.INSTANCE).toList();
    IdIndex index = new IdIndex(ids, Set.of());
    labels.forEach(label -> siteOfLabel.put(label, index.find(label)));
    index.report("plans", reading.findings());
    OptionalDouble none = OptionalDouble.empty();
    return ids.stream()
        .map(
            each ->
                new Site(each, names.getOrDefault(each, each), Optional.empty(), none, none, none))
        .toList();
  }

  /** Where a plan makes every unit a district under its own id, those districts take its name. */
  private Map<String, String> namesOfUnitDistricts(Units units) {
    List<String> ids = IntStream.range(0, units.count()).mapToObj(units::id).toList();
    return drafts.stream().anyMatch(draft -> draft.labels().equals(ids))
        ? IntStream.range(0, units.count())
            .boxed()
            .collect(Collectors.toMap(units::id, units::name))
        : Map.of();
  }

  private List<Site> fromTable(List<String> labels, SiteTable table) {
    Map<String, String> aliases = new HashMap<>();
    section
        .at("aliases")
        .members()
        .forEach(
            alias -> aliases.put(alias.name(), alias.required("the site's id in the sites' file")));
    IdIndex index = new IdIndex(table.ids(), Set.of());
    Map<Integer, List<String>> labelsOfRow = new TreeMap<>();
    labels.forEach(
        label ->
            labelsOfRow
                .computeIfAbsent(
                    index.find(aliases.getOrDefault(label, label)), row -> new ArrayList<>())
                .add(label));
    index.report(table.file(), reading.findings());
    List<String> unknown = Objects.requireNonNullElse(labelsOfRow.remove(IdIndex.NONE), List.of());
    reportUnknown(
        unknown.stream().map(label -> aliases.getOrDefault(label, label)).toList(),
        labelsOfRow.size(),
        table);
    if (SettingsReader.opensUnusedSites(reading.root())) {
      table.ids().stream()
          .map(index::peek)
          .filter(row -> row != IdIndex.NONE)
          .forEach(row -> labelsOfRow.putIfAbsent(row, List.of()));
    }
    Set<String> taken =
        labelsOfRow.keySet().stream().map(table.ids()::get).collect(Collectors.toSet());
    Map<String, Integer> rowOfId = new TreeMap<>(NaturalOrder.INSTANCE);
    // A site that the plans know by one alias keeps that name, so that plans come out as they went
    // in.
    labelsOfRow.forEach(
        (row, names) ->
            rowOfId.put(
                names.size() == 1
                        && aliases.containsKey(names.get(0))
                        && !taken.contains(names.get(0))
                    ? names.get(0)
                    : table.ids().get(row),
                row));
    int[] rows = rowOfId.values().stream().mapToInt(Integer::intValue).toArray();
    for (int site = 0; site < rows.length; site++) {
      siteOfLabel.putIfAbsent(table.ids().get(rows[site]), site);
      for (String label : labelsOfRow.getOrDefault(rows[site], List.of())) {
        siteOfLabel.put(label, site);
      }
    }
    return table.sites(rows, List.copyOf(rowOfId.keySet()));
  }

  private void reportUnknown(List<String> unknown, int known, SiteTable table) {
    if (unknown.size() > Math.max(known, 3)) {
      throw IdIndex.mismatch(table.file(), table.ids(), "the study", unknown);
    }
    for (String label : unknown.subList(0, Math.min(unknown.size(), 25))) {
      String nearest = Names.nearest(label, table.ids()).orElse("its id there");
      reading
          .findings()
          .problem(
              "%s: has no row for the district \"%s\". Did you mean \"%s\"? If so, add \"%2$s\": \"%3$s\" under sites.aliases; if not, add a row for it.",
              table.file(), label, nearest);
    }
    if (unknown.size() > 25) {
      reading
          .findings()
          .problem("%s: has no row for %d more districts.", table.file(), unknown.size() - 25);
    }
  }
}
