package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Counts that cut across the groups, such as low income, from columns of counts or of shares. */
record SubgroupsGuess(Map<String, ColumnSum> members) {
  private static final String NOT = "(?!.*no[nt])";
  private static final String AFFIX =
      "(tot|num|n|is|pct|percent)?(%s)(count|flag|status|students|pct|percent|share)?";
  static final String LOW_INCOME =
      NOT
          + "(.*(lowincome|disadvantaged|free(and|or)?reduced).*|"
          + AFFIX.formatted("frp?l|farms|econdis")
          + ")";

  /** Each subgroup, and the pattern of its column's name. */
  static final List<Map.Entry<String, String>> KNOWN =
      List.of(
          Map.entry("Low income", LOW_INCOME),
          Map.entry(
              "English learners",
              NOT
                  + "(.*(english(language)?learner|limitedenglish|multilingual).*|"
                  + AFFIX.formatted("ell?|lep|esl|esol|mll")
                  + ")"),
          Map.entry(
              "Special education",
              NOT + "(.*(specialed|disabilit).*|" + AFFIX.formatted("sped|iep|swd") + ")"));

  /**
   * {@code columns} are those that nothing else uses. Shares need a {@code total} of one column.
   */
  static SubgroupsGuess find(List<ColumnProfile> columns, Optional<ColumnProfile> total) {
    Map<String, ColumnSum> members = new LinkedHashMap<>();
    for (Map.Entry<String, String> known : KNOWN) {
      columns.stream()
          .filter(
              column -> ColumnYears.undated(column).matches(known.getValue()) && column.isNumeric())
          .sorted(
              Comparator.comparing(ColumnProfile::isMarkedAsShare)
                  .thenComparing(ColumnYears.LATEST_FIRST))
          .flatMap(column -> amount(column, total).stream())
          .findFirst()
          .ifPresent(amount -> members.put(known.getKey(), amount));
    }
    return new SubgroupsGuess(members);
  }

  private static Optional<ColumnSum> amount(ColumnProfile column, Optional<ColumnProfile> total) {
    Optional<Percentages> shares = total.flatMap(whole -> Percentages.find(List.of(column), whole));
    return Optional.of(ColumnSum.of(List.of(column), shares))
        .filter(any -> shares.isPresent() || column.isCount());
  }

  /** Turned off where a count is missing, since that would take its unit out of the study. */
  void write(StudyText text, UnitsGuess units) {
    if (members.isEmpty()) {
      return;
    }
    Runnable section =
        () ->
            text.section(
                "subgroups",
                "they may overlap the groups and each other",
                () -> members.forEach((name, amount) -> text.put(name, amount.formula(units))));
    if (members.values().stream().flatMap(ColumnSum::columns).anyMatch(ColumnProfile::hasGaps)) {
      text.comment("Some of these counts are missing. Set units.missing before you turn them on.");
      text.disabled(section);
    } else {
      section.run();
    }
  }
}
