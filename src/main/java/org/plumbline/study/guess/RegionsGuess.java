package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Divisions of the units that a plan should not split, from columns and from maps of zones. */
record RegionsGuess(Map<String, PlanSource> sources) {
  /** Each division's name, and a pattern for the words that name its source. */
  private static final List<Map.Entry<String, String>> OF_SCHOOLS =
      List.of(
          Map.entry("Middle school", "ms|middle"),
          Map.entry("High school", "hs|high"),
          Map.entry("Neighbourhood", "neighbou?rhoods?|nbhd|subdivisions?"));

  private static final List<Map.Entry<String, String>> OF_ELECTIONS =
      List.of(
          Map.entry("County", "county(fp)?|counties"),
          Map.entry("Municipality", "municipality|municipalities|town|city"));

  static RegionsGuess find(UnitsGuess units, PlansGuess plans, String kind) {
    Stream<PlanSource> columns =
        units.columns().stream()
            .filter(
                column ->
                    !units.isSummed(column)
                        && column.classifiesRows()
                        && !CountsGuess.isTotal(column))
            .map(column -> PlanSource.ofColumn(column, units));
    Stream<PlanSource> maps =
        plans.passedOver().stream()
            .filter(
                map ->
                    map.isFile()
                        && map.origin().table().hasPolygons()
                        && !map.column().parts().isEmpty());
    List<PlanSource> candidates =
        Stream.concat(columns, maps)
            .filter(
                source ->
                    plans.chosen().stream()
                        .noneMatch(plan -> plan.column().equals(source.column())))
            // Numbers under "middle" or "high" are more likely pupils or incomes than schools.
            .filter(
                source ->
                    source.isFile() || !source.column().isNumeric() || kind.equals("elections"))
            .sorted(
                Comparator.comparing((PlanSource source) -> source.column().isNumeric())
                    .thenComparing(PlanSource::column, ColumnYears.LATEST_FIRST))
            .toList();
    Map<String, PlanSource> sources = new LinkedHashMap<>();
    for (Map.Entry<String, String> known : known(kind)) {
      boolean isAudited =
          plans.chosen().stream().anyMatch(plan -> plan.kind().equals(known.getValue()));
      candidates.stream()
          .filter(source -> !isAudited && isNamed(source, known.getValue()))
          .findFirst()
          .ifPresent(source -> sources.put(known.getKey(), source));
    }
    return new RegionsGuess(sources);
  }

  private static List<Map.Entry<String, String>> known(String kind) {
    return switch (kind) {
      case "schools" -> OF_SCHOOLS;
      case "elections" -> OF_ELECTIONS;
      default -> List.of();
    };
  }

  /** A column's name may hold nothing else but a year and the usual affixes. */
  private static boolean isNamed(PlanSource source, String pattern) {
    String title = source.titles().get(0);
    return Names.hasWord(title, pattern)
        && (source.isFile()
            || Names.words(title).stream()
                .allMatch(
                    word ->
                        word.matches(pattern + "|\\d+|sy|name|nam|id|code|fips|school|sch|zone")));
  }

  void write(StudyText text, UnitsGuess units) {
    if (!sources.isEmpty()) {
      text.section(
          "regions",
          "their splits are counted, and computed plans add none",
          () -> sources.forEach((name, source) -> write(text, name, source, units)));
    }
  }

  private static void write(StudyText text, String name, PlanSource source, UnitsGuess units) {
    if (source.isFile()) {
      text.section(
          name,
          () -> {
            source.origin().cite(text, source.labels().size() + " zones");
            text.id(source.column());
          });
    } else {
      text.put(name, units.spelling(source.column()));
    }
  }
}
