package org.plumbline.study.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.study.plans.PlanIds;

/**
 * The plans to audit, and the sites that go with them.
 *
 * <p>A file often has columns for several kinds of district, such as House and Senate, which must
 * not be compared as if they were proposals. One kind is chosen, and the rest are listed.
 */
final class PlansGuess {
  /** With fewer units than this to a district, there is little to redraw. */
  private static final int UNITS_PER_DISTRICT = 8;

  private final UnitsGuess unitsGuess;
  private final List<PlanSource> chosen = new ArrayList<>();
  private final List<String> passedOver;
  private final Optional<SitesGuess> sites;

  /**
   * {@code counts} are columns that are spoken for, and {@code spare} the datasets that are not.
   */
  PlansGuess(UnitsGuess unitsGuess, List<ColumnProfile> counts, List<Dataset> spare) {
    this.unitsGuess = unitsGuess;
    List<Dataset> lists =
        new ArrayList<>(spare.stream().filter(dataset -> !dataset.table().hasPolygons()).toList());
    for (KeyedDataset keyed : unitsGuess.links()) {
      if (spare.contains(keyed.dataset())) {
        PlanSource.ofTable(keyed, unitsGuess).ifPresent(chosen::add);
      }
    }
    chosen.forEach(plan -> lists.remove(plan.file().orElseThrow()));
    spare.stream()
        .filter(dataset -> dataset.table().hasPolygons())
        .forEach(zones -> zoneNames(zones, lists).ifPresent(chosen::add));
    List<PlanSource> columns =
        unitsGuess.columns().stream()
            .filter(
                column ->
                    !counts.contains(column)
                        && column.classifiesRows()
                        && chosen.stream().noneMatch(plan -> plan.column().equals(column)))
            .map(PlanSource::ofColumn)
            .toList();
    List<PlanSource> likely =
        columns.stream()
            .filter(
                plan ->
                    PlanSource.isNamedLikeOne(plan.column())
                        || (!plan.isNumbered()
                            && SitesGuess.find(List.of(plan), lists).isPresent()))
            .toList();
    chosen.addAll(0, oneKind(likely, columns, lists));
    chosen.sort(Comparator.comparing(plan -> !plan.isEarlier()));
    passedOver =
        likely.stream().filter(plan -> !chosen.contains(plan)).map(PlanSource::name).toList();
    sites =
        chosen.isEmpty()
            ? SitesGuess.located(lists).filter(any -> unitsGuess.units().isLocated())
            : SitesGuess.find(chosen, lists);
  }

  /** The column by which the sites know the zones, or else the other plans do. */
  private Optional<PlanSource> zoneNames(Dataset zones, List<Dataset> lists) {
    List<PlanSource> ways = PlanSource.ofZones(zones);
    return ways.stream()
        .filter(plan -> !plan.column().isRowNumber() && 4 * plan.labels().size() >= zones.rows())
        .flatMap(
            plan ->
                SitesGuess.find(List.of(plan), lists).stream().map(found -> Map.entry(plan, found)))
        .min(Map.Entry.comparingByValue(SitesGuess.BEST_FIRST))
        .map(Map.Entry::getKey)
        .or(
            () ->
                ways.stream()
                    .filter(
                        plan ->
                            !plan.isNumbered() && chosen.stream().anyMatch(plan::isAlternativeTo))
                    .findFirst())
        .or(() -> ways.stream().findFirst());
  }

  private List<PlanSource> oneKind(
      List<PlanSource> likely, List<PlanSource> columns, List<Dataset> lists) {
    Function<PlanSource, List<PlanSource>> kind =
        model ->
            columns.stream()
                .filter(plan -> plan.isAlternativeTo(model))
                .filter(
                    plan ->
                        likely.contains(plan)
                            || !plan.isNumbered()
                            || likely.stream()
                                .anyMatch(
                                    named ->
                                        named.column().essences().equals(plan.column().essences())))
                .toList();
    if (!chosen.isEmpty()) {
      return kind.apply(chosen.get(0));
    }
    return likely.stream()
        .map(kind)
        .distinct()
        .max(
            Comparator.comparing(
                    (List<PlanSource> plans) -> SitesGuess.find(plans, lists).isPresent())
                .thenComparing(List::size)
                .thenComparing(plans -> roominess(plans.get(0).labels().size())))
        .orElse(List.of());
  }

  /** The more districts the better, until they have too few units each. */
  private int roominess(int districts) {
    return districts * UNITS_PER_DISTRICT <= unitsGuess.units().rows() ? districts : -districts;
  }

  List<PlanSource> chosen() {
    return chosen;
  }

  Optional<SitesGuess> sites() {
    return sites;
  }

  void write(StudyText text) {
    text.paragraph("Changes are shown against the first plan. Each may have a title.");
    if (!passedOver.isEmpty()) {
      text.doubt(
          "These columns may hold other kinds of district, and were not taken as plans: "
              + String.join(", ", passedOver)
              + ".");
    }
    text.list("Columns that seem to hold other kinds of district", passedOver);
    if (sites.filter(SitesGuess::isComplete).isEmpty()) {
      chosen.stream()
          .filter(plan -> !plan.isAlternativeTo(chosen.get(0)))
          .forEach(
              plan ->
                  text.doubt(
                      "The plans %s and %s hardly share a district, so nearly everyone will seem to move. Check that they are of one kind, and name their districts alike."
                          .formatted(chosen.get(0).name(), plan.name())));
    }
    List<String> ids = new ArrayList<>();
    text.section(
        "plans",
        () -> chosen.forEach(plan -> plan.write(text, freshId(plan.name(), ids), unitsGuess)));
    if (chosen.isEmpty()) {
      text.indented(() -> writeStandIn(text));
    }
    if (ids.size() > 1) {
      text.guess("audit", ids.get(ids.size() - 1), "the plan that the report is about");
    }
  }

  private void writeStandIn(StudyText text) {
    text.doubt(
        "No plan was found, so one was made up. Give init a map of zones or a table of assignments, or name the column under plans.");
    if (sites.isPresent()) {
      text.section(
          "nearest",
          "no plan was found, so everyone goes to the nearest site",
          () -> text.put("nearest", "true"));
    } else {
      text.section(
          "current",
          "no plan was found, so each unit is a district; name a column, or a file of zones",
          () -> text.put("column", unitsGuess.spelling(unitsGuess.id())));
    }
  }

  private static String freshId(String name, List<String> taken) {
    String id = PlanIds.safe(name);
    for (int copy = 2; taken.contains(id); copy++) {
      id = PlanIds.safe(name) + "-" + copy;
    }
    taken.add(id);
    return id;
  }
}
