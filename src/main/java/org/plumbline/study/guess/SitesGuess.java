package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.plumbline.study.rows.IdIndex;

/**
 * A file of schools or seats, matched to the plans' districts.
 *
 * @param aliases for each district that the file spells in another way, its likely names there
 * @param unmatched the districts for which it has no row
 * @param rows those that the plans use
 */
record SitesGuess(
    Dataset dataset,
    ColumnProfile id,
    Map<String, List<String>> aliases,
    List<String> unmatched,
    List<Integer> rows) {
  static final Comparator<SitesGuess> BEST_FIRST =
      Comparator.comparingInt((SitesGuess sites) -> sites.unmatched.size())
          .thenComparingInt(sites -> sites.aliases.size());

  private static final String[] CAPACITY = {
    "(total|school|building)?(capacity|seats|cap)|src", ".*(capacity|seats).*"
  };
  private static final String ENROLMENT =
      "(total|current|actual)?(enrol+(ment|ed)?|members?(hip)?|students|pupils)";
  private static final String[] VALUE = {
    "value|quality|score|rating",
    ".*(composite|overall|proficien).*",
    ".*(score|rating|percentile).*",
    ".*rank.*"
  };

  private static final String OTHER_VALUE = ".*(growth|progress|proficien|score|rating).*";
  private static final int MOST_OTHER_VALUES = 3;

  static boolean describesBuildings(Dataset dataset) {
    // Units may name their schools too, but many then name the same one.
    return ColumnProfile.first(dataset.columns(), CAPACITY)
        .or(
            () ->
                ColumnProfile.first(dataset.columns(), "ncessch|sch(ool)?name.*")
                    .filter(name -> !name.classifiesRows()))
        .isPresent();
  }

  /**
   * The column, of any of these datasets, that best names the plans' districts; it must name half.
   */
  static Optional<SitesGuess> find(List<PlanSource> plans, List<Dataset> datasets) {
    List<Set<String>> labels = plans.stream().map(PlanSource::labels).distinct().toList();
    int districts = labels.stream().mapToInt(Set::size).max().orElse(0);
    return datasets.stream()
        .flatMap(
            dataset ->
                Stream.concat(dataset.ids().stream(), dataset.columns().stream())
                    .distinct()
                    .filter(
                        id ->
                            !id.isRowNumber()
                                && 2 * id.labels().size() > dataset.rows()
                                && 2 * id.labels().size() >= districts)
                    .map(id -> match(dataset, id, labels)))
        .filter(sites -> 2 * sites.rows.size() >= districts)
        .min(BEST_FIRST);
  }

  /** For a study with no plan: the first list of places. */
  static Optional<SitesGuess> located(List<Dataset> datasets) {
    return datasets.stream()
        .filter(dataset -> dataset.isLocated() && !dataset.ids().isEmpty())
        .map(
            dataset -> match(dataset, dataset.ids().get(0), List.of(dataset.ids().get(0).labels())))
        .findFirst();
  }

  /** Each plan is matched by itself, since each may spell a school's name in its own way. */
  private static SitesGuess match(Dataset dataset, ColumnProfile id, List<Set<String>> plans) {
    Map<String, List<String>> aliases = new TreeMap<>();
    Set<String> unmatched = new LinkedHashSet<>();
    Set<String> used = new HashSet<>();
    for (Set<String> labels : plans) {
      Set<String> named = labels.stream().map(IdIndex::normalized).collect(Collectors.toSet());
      List<String> strangers =
          labels.stream()
              .filter(label -> !id.essences().contains(IdIndex.normalized(label)))
              .toList();
      Aliases.between(
              strangers,
              id.labels().stream()
                  .filter(name -> !named.contains(IdIndex.normalized(name)))
                  .toList())
          .forEach(aliases::putIfAbsent);
      unmatched.addAll(strangers);
      used.addAll(named);
    }
    unmatched.removeAll(aliases.keySet());
    aliases.values().forEach(names -> used.add(IdIndex.normalized(names.get(0))));
    List<Integer> rows =
        IntStream.range(0, dataset.rows())
            .filter(row -> used.contains(IdIndex.normalized(id.cell(row))))
            .boxed()
            .toList();
    return new SitesGuess(dataset, id, aliases, List.copyOf(unmatched), rows);
  }

  /** Whether the study can use the file as it is: one row for every district. */
  boolean isComplete() {
    return unmatched.isEmpty() && repeated().isEmpty();
  }

  private List<String> repeated() {
    Set<String> seen = new HashSet<>();
    return rows.stream().map(id::cell).filter(name -> !seen.add(name)).distinct().toList();
  }

  boolean hasValues() {
    return isComplete() && number(VALUE, true).isPresent();
  }

  boolean areSchools() {
    return describesBuildings(dataset)
        || ColumnProfile.first(dataset.columns(), ".*school.*").isPresent()
        || dataset.stem().matches("(?i).*school.*");
  }

  void write(StudyText text, Optional<WalkZonesGuess> walkZones) {
    if (isComplete()) {
      text.paragraph("A row for each district's school or seat.");
      text.section("sites", () -> writeKeys(text, walkZones));
      return;
    }
    text.doubt(
        dataset.description()
            + " does not have one row for each district, so the sites are turned off. The study file says what to mend.");
    text.paragraph(
        "These sites are turned off until "
            + dataset.description()
            + " has one row for each district.");
    text.list("Add a row or an alias for", unmatched);
    text.list("Keep only one row for", repeated());
    text.comment("Then take the # from the start of each line of this section.");
    text.disabled(() -> text.section("sites", () -> writeKeys(text, walkZones)));
  }

  private void writeKeys(StudyText text, Optional<WalkZonesGuess> walkZones) {
    dataset.cite(text, dataset.rows() + " rows, of which the plans use " + rows.size());
    text.guess("id", id.name(), "matches the districts in the plans");
    dataset.names(id).ifPresent(name -> text.guess("name", name.name(), "shown in the report"));
    dataset.locate(text);
    number(CAPACITY, false)
        .ifPresentOrElse(
            seats -> text.guess("capacity", seats.name(), "how many people fit"),
            () -> text.hint("capacity", "COLUMN", "how many people fit"));
    enrolment()
        .ifPresent(pupils -> text.guess("enrolment", pupils.name(), "how many really attend"));
    number(VALUE, true)
        .ifPresentOrElse(
            score ->
                text.guess("value", score.name(), "each site's quality; higher must mean better"),
            () ->
                text.hint(
                    "value",
                    "COLUMN",
                    "a score for every site, higher for better; proportionality and envy need it"));
    writeOtherValues(text);
    number(new String[] {".*(budget|funding|revenue|expenditure)(?!.*per).*"}, true)
        .filter(ColumnProfile::isCount)
        .ifPresent(money -> text.guess("funding", money.name(), "money that stays with the site"));
    walkZones.ifPresent(zones -> zones.write(text));
    if (!aliases.isEmpty()) {
      text.section(
          "aliases",
          "the plans' name, then this file's; check that each pair is one site",
          () -> aliases.forEach((label, names) -> writeAlias(text, label, names)));
    }
  }

  /** Further scores change no verdict, so a wrong guess costs only a needless trial. */
  private void writeOtherValues(StudyText text) {
    Optional<ColumnProfile> value = number(VALUE, true);
    List<ColumnProfile> others =
        dataset.columns().stream()
            .filter(
                column -> value.isPresent() && !column.equals(value.get()) && !column.equals(id))
            .filter(
                column ->
                    column.is(OTHER_VALUE)
                        && column.isCount()
                        && rows.stream().allMatch(column::hasNumber))
            .limit(MOST_OTHER_VALUES)
            .toList();
    if (!others.isEmpty()) {
      text.section(
          "other-values",
          "further scores, higher for better, under which the verdicts are tried too",
          () ->
              others.forEach(
                  column -> text.put(StringUtils.capitalize(column.name()), column.name())));
    }
  }

  /** The latest count of pupils, if every site in use has one. */
  private Optional<ColumnProfile> enrolment() {
    return dataset.columns().stream()
        .filter(column -> ColumnYears.undated(column).matches(ENROLMENT) && !column.equals(id))
        .min(ColumnYears.LATEST_FIRST)
        .filter(column -> column.isCount() && rows.stream().allMatch(column::hasNumber));
  }

  private static void writeAlias(StudyText text, String label, List<String> names) {
    if (names.size() == 1) {
      text.put(label, names.get(0));
    } else {
      text.doubt(
          "The district \"%s\" could be any of the sites %s. The first was taken; check sites.aliases."
              .formatted(label, String.join(", ", names)));
      text.guess(
          label,
          names.get(0),
          "it could as well be " + String.join(" or ", names.subList(1, names.size())));
    }
  }

  private Optional<ColumnProfile> number(String[] patterns, boolean forEverySite) {
    Predicate<ColumnProfile> filled =
        column ->
            forEverySite
                ? rows.stream().allMatch(column::hasNumber)
                : column.isCount() && rows.stream().anyMatch(column::hasNumber);
    return ColumnProfile.first(
        dataset.columns().stream().filter(column -> !column.equals(id)).filter(filled).toList(),
        patterns);
  }
}
