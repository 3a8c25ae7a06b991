package org.plumbline.study.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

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
  private final List<PlanSource> passedOver;
  private final List<Dataset> examined = new ArrayList<>();
  private final List<PlanSource> unconfirmed = new ArrayList<>();
  private final Optional<SitesGuess> sites;

  /**
   * {@code counts} are the columns already in use, and {@code spare} the datasets not yet in use.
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
    for (Dataset map : spare.stream().filter(dataset -> dataset.table().hasPolygons()).toList()) {
      ZoneLayers.split(map)
          .forEach(
              zones ->
                  zoneNames(zones, lists)
                      .ifPresent(
                          plan -> {
                            chosen.add(plan);
                            examined.add(map);
                          }));
    }

    List<PlanSource> files = List.copyOf(chosen);
    files.forEach(plan -> examined.add(plan.origin()));
    chosen.retainAll(filesOfOneKind(files, lists));
    List<PlanSource> columns =
        unitsGuess.columns().stream()
            .filter(
                column ->
                    !unitsGuess.isSummed(column)
                        && !unitsGuess.areZones()
                        && !counts.contains(column)
                        && column.classifiesRows()
                        && files.stream().noneMatch(plan -> plan.column().equals(column)))
            .map(column -> PlanSource.ofColumn(column, unitsGuess))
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
    passedOver =
        Stream.concat(files.stream(), likely.stream())
            .filter(plan -> !chosen.contains(plan))
            .toList();
    sites =
        chosen.isEmpty()
            ? SitesGuess.located(lists).filter(any -> unitsGuess.units().isLocated())
            : SitesGuess.find(chosen, lists);
  }

  /** The column by which the sites know the zones, or else the other plans do. */
  private Optional<PlanSource> zoneNames(Dataset zones, List<Dataset> lists) {
    List<PlanSource> ways = ZoneIds.candidates(zones);
    return ways.stream()
        .filter(
            plan ->
                !plan.column().isRowNumber()
                    && !plan.column().parts().isEmpty()
                    && 4 * plan.labels().size() >= zones.rows())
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
                            !plan.isNumbered()
                                && !ZoneIds.isAttribute(plan.column())
                                && chosen.stream().anyMatch(plan::isAlternativeTo))
                    .findFirst())
        .or(() -> ways.stream().findFirst().map(this::markUnconfirmed));
  }

  /** Neither the sites nor another plan bore out its column. */
  private PlanSource markUnconfirmed(PlanSource plan) {
    unconfirmed.add(plan);
    return plan;
  }

  private List<PlanSource> filesOfOneKind(List<PlanSource> files, List<Dataset> lists) {
    return best(
        files.stream().map(model -> files.stream().filter(plan -> areRivals(model, plan)).toList()),
        lists);
  }

  /** Files were given on purpose, so they are rivals unless their names or sizes say otherwise. */
  private static boolean areRivals(PlanSource one, PlanSource other) {
    boolean layers = one.origin().where().isPresent() && other.origin().where().isPresent();
    if (one.isOfAnotherKind(other)) {
      return !layers && one.isAlternativeTo(other);
    }
    int fewer = Math.min(one.labels().size(), other.labels().size());
    int more = Math.max(one.labels().size(), other.labels().size());
    return more <= 2 * fewer
        || one.isAlternativeTo(other)
        || Stream.of(one, other).anyMatch(plan -> PlanOrder.statesRole(plan.description()));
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
      List<PlanSource> alike = chosen.stream().flatMap(plan -> kind.apply(plan).stream()).toList();
      return columns.stream().filter(alike::contains).toList();
    }
    return best(likely.stream().map(kind), lists);
  }

  private List<PlanSource> best(Stream<List<PlanSource>> kinds, List<Dataset> lists) {
    return kinds
        .distinct()
        .max(
            Comparator.comparing(
                    (List<PlanSource> plans) -> SitesGuess.find(plans, lists).isPresent())
                .thenComparing(plans -> DistrictKind.isRedrawn(plans.get(0).kind()))
                .thenComparing(List::size)
                .thenComparing(plans -> sizeScore(plans.get(0).labels().size())))
        .orElse(List.of());
  }

  /** The more districts the better, until they have too few units each. */
  private int sizeScore(int districts) {
    return districts * UNITS_PER_DISTRICT <= unitsGuess.units().rows() ? districts : -districts;
  }

  List<PlanSource> chosen() {
    return chosen;
  }

  /** What seems to hold other kinds of district. */
  List<PlanSource> passedOver() {
    return passedOver;
  }

  /** The files that hold a plan, whether or not it was chosen. */
  List<Dataset> examined() {
    return Stream.concat(examined.stream(), passedOver.stream().map(PlanSource::origin)).toList();
  }

  Optional<SitesGuess> sites() {
    return sites;
  }

  void write(StudyText text) {
    new PlansSection(unitsGuess, chosen, passedOver, unconfirmed, sites).write(text);
  }
}
