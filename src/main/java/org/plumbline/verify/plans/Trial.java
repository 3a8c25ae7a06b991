package org.plumbline.verify.plans;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Indices;
import org.plumbline.verify.recount.PlanTerms;
import org.plumbline.verify.recount.Recount;

/**
 * Another setting under which the audited plan's verdict is due.
 *
 * @param setting its key in the study file
 * @param value a number or a name
 * @param study the study under that setting
 */
public record Trial(String setting, Object value, Study study) {
  /** The criterion's trials, less those that leave nothing to compare. */
  public static List<Trial> due(CriterionChecks checks, Recount audited) {
    return checks
        .trials(audited)
        .filter(trial -> checks.couldFail(trial.recount(audited.indices)))
        .toList();
  }

  /** Where a study has travel, half its reach up to twice it. */
  static Stream<Trial> ofReach(Recount audited) {
    double reach = audited.terms.reach().orElse(0);
    Study study = audited.study;
    return Stream.of(0.5, 0.75, 1.5, 2.0)
        .filter(factor -> reach > 0)
        .map(factor -> factor * reach)
        .map(
            other ->
                new Trial(
                    "travel.reach",
                    other,
                    study.with(study.sites(), study.settings().withReach(other))));
  }

  /** The open sites' values as ranks, then less the lowest, then each of their other values. */
  static Stream<Trial> ofValues(Recount audited) {
    Study study = audited.study;
    double[] open = Arrays.stream(audited.terms.sites()).mapToDouble(audited::value).toArray();
    double lowest = Arrays.stream(open).min().orElse(0);
    return Stream.concat(
        Stream.of(
            revalued("sites.value", "ranks", study, site -> rank(site.value().orElse(0), open)),
            revalued(
                "sites.value",
                "shifted",
                study,
                site -> Math.max(0, site.value().orElse(0) - lowest))),
        study.sites().stream()
            .flatMap(site -> site.otherValues().keySet().stream())
            .distinct()
            .map(
                name ->
                    revalued(
                        "sites.other-values",
                        name,
                        study,
                        site -> site.otherValues().getOrDefault(name, 0.0))));
  }

  static Stream<Trial> ofBeta(Study study) {
    return Stream.of(0.55, 0.6)
        .filter(beta -> beta != study.settings().localFairness().beta())
        .map(
            beta ->
                new Trial(
                    "criteria.local-fairness.beta",
                    beta,
                    study.with(study.sites(), study.settings().withBeta(beta))));
  }

  private static Trial revalued(
      String setting, String name, Study study, ToDoubleFunction<Site> value) {
    List<Site> sites =
        study.sites().stream().map(site -> site.withValue(value.applyAsDouble(site))).toList();
    return new Trial(setting, name, study.with(sites, study.settings()));
  }

  /** Counted from 1. Ties share their mean rank. */
  private static double rank(double value, double[] all) {
    return 0.5
        + Arrays.stream(all).map(other -> other < value ? 1 : other == value ? 0.5 : 0).sum();
  }

  /** Requires a row for each trial, in order, and returns the rows that have one. */
  public static List<PublishedFigures> expectRows(PublishedFigures published, List<Trial> due) {
    published.expectRows(row -> row.text("setting"), due.stream().map(Trial::setting));
    List<PublishedFigures> rows = published.items().stream().limit(due.size()).toList();
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).expect("setting", due.get(i).setting);
      if (due.get(i).value instanceof Double number) {
        rows.get(i).expect("value", number);
      } else {
        rows.get(i).expect("value", due.get(i).value.toString());
      }
    }
    return rows;
  }

  /** The audited plan under this setting. */
  public Recount recount(Indices indices) {
    return new Recount(
        new PlanTerms(study, study.audited()), indices, study.audited().assignment());
  }
}
