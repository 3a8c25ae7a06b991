package org.plumbline.study.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Columns that count the people of later years, by year. */
record ForecastsGuess(Map<String, ColumnProfile> years) {
  /** {@code taken} are the columns that count the people of today. */
  static ForecastsGuess find(List<ColumnProfile> columns, List<ColumnProfile> taken) {
    Map<Integer, List<ColumnProfile>> byYear =
        columns.stream()
            .filter(
                column ->
                    ColumnYears.isForecast(column)
                        && ColumnYears.of(column) != 0
                        && column.isCount()
                        && !taken.contains(column))
            .collect(Collectors.groupingBy(ColumnYears::of, TreeMap::new, Collectors.toList()));
    Map<String, ColumnProfile> years = new LinkedHashMap<>();
    byYear.forEach(
        (year, ofYear) ->
            ofYear.stream()
                .filter(column -> isEveryone(column, taken))
                .findFirst()
                .ifPresent(column -> years.put(year.toString(), column)));
    return new ForecastsGuess(years);
  }

  /** It is named as today's total is, or as nothing but a forecast: a group's column is neither. */
  private static boolean isEveryone(ColumnProfile column, List<ColumnProfile> taken) {
    String rest = subject(column);
    return rest.isEmpty()
        || rest.matches(CountsGuess.TOTAL)
        || taken.stream()
            .filter(CountsGuess::isTotal)
            .limit(1)
            .anyMatch(total -> subject(total).equals(rest));
  }

  private static String subject(ColumnProfile column) {
    return Names.words(column.name()).stream()
        .filter(word -> !word.matches("\\d{4}|sy|proj(ected|ection)?|forecast"))
        .collect(Collectors.joining());
  }

  /** Turned off where a count is missing, since that would take its unit out of the study. */
  void write(StudyText text, UnitsGuess units) {
    if (years.isEmpty()) {
      return;
    }
    Runnable section =
        () ->
            text.section(
                "forecasts",
                "the same people in later years",
                () -> years.forEach((year, column) -> text.put(year, units.spelling(column))));
    if (years.values().stream().anyMatch(ColumnProfile::hasGaps)) {
      text.comment("Some of these counts are missing. Set units.missing before you turn them on.");
      text.disabled(section);
    } else {
      section.run();
    }
  }
}
