package org.plumbline.study.plans;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Site;
import org.plumbline.model.Units;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.rows.NaturalOrder;

/**
 * Makes the districts of a study that has no sites' file, by matching the plans' names for them.
 */
public final class DistrictsByName {
  private DistrictsByName() {}

  /** "01" in one plan is "1" in another, unless some plan has both and so tells them apart. */
  public static Districts of(List<NamedAssignment> plans, Units units, Diagnostics diagnostics) {
    List<String> labels = NamedAssignment.districtsOf(plans);
    Map<String, String> names = namesOfUnitDistricts(plans, units);
    Set<String> keptApart = keptApart(plans, diagnostics);
    Map<String, String> firstSpelling = new HashMap<>();
    UnaryOperator<String> id =
        label ->
            keptApart.contains(IdIndex.normalized(label))
                ? label
                : firstSpelling.computeIfAbsent(IdIndex.normalized(label), essence -> label);
    List<String> ids = labels.stream().map(id).distinct().sorted(NaturalOrder.INSTANCE).toList();
    IdIndex index = new IdIndex(ids, Set.of());
    Map<String, Integer> siteOfLabel = new HashMap<>();
    labels.forEach(label -> siteOfLabel.put(label, index.find(label)));
    index.report("plans", diagnostics);
    OptionalDouble none = OptionalDouble.empty();
    List<Site> sites =
        ids.stream()
            .map(
                each ->
                    new Site(
                        each, names.getOrDefault(each, each), Optional.empty(), none, none, none))
            .toList();
    return new Districts(sites, siteOfLabel, List.of());
  }

  private static Set<String> keptApart(List<NamedAssignment> plans, Diagnostics diagnostics) {
    Set<String> essences = new HashSet<>();
    for (NamedAssignment given : plans) {
      Map<String, List<String>> spellings =
          given.districts().stream()
              .collect(
                  Collectors.groupingBy(IdIndex::normalized, TreeMap::new, Collectors.toList()));
      spellings.forEach(
          (essence, alike) -> {
            if (alike.size() > 1) {
              essences.add(essence);
              diagnostics.warn(
                  "similar-districts", given.section().name(), QuotedNames.listed(alike));
            }
          });
    }
    return essences;
  }

  /** Where a plan makes every unit a district under its own id, those districts take its name. */
  private static Map<String, String> namesOfUnitDistricts(
      List<NamedAssignment> plans, Units units) {
    List<String> ids = IntStream.range(0, units.count()).mapToObj(units::id).toList();
    return plans.stream().anyMatch(given -> given.labels().equals(ids))
        ? IntStream.range(0, units.count())
            .boxed()
            .collect(Collectors.toMap(units::id, units::name))
        : Map.of();
  }
}
