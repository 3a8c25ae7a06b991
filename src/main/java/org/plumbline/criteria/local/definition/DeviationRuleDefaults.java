package org.plumbline.criteria.local.definition;

import java.util.List;
import org.plumbline.model.Assignment;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;

/** Derives the rules from the study's settings, with defaults taken from its plans. */
public final class DeviationRuleDefaults {
  private static final double LEAST_EPSILON = 0.02;
  private static final double GREATEST_EPSILON = 0.5;

  private final Study study;
  private final double epsilon;
  private final double minCompactness;

  /** ε and the compactness floor come from the audited plan, so that all strengths compare. */
  public DeviationRuleDefaults(Study study) {
    this.study = study;
    Settings.LocalFairness settings = study.settings().localFairness();
    Assignment audited = study.audited().assignment();
    List<CellGraph.Extent> districts = CellGraph.of(study, audited).extentsOf(audited);
    double mean = meanSize(audited);
    double deviation =
        districts.stream().mapToDouble(each -> Math.abs(each.people() / mean - 1)).max().orElse(0);
    double leastCompact =
        districts.stream().mapToDouble(CellGraph.Extent::compactness).min().orElse(0);
    epsilon =
        settings.epsilon().orElse(Math.max(LEAST_EPSILON, Math.min(GREATEST_EPSILON, deviation)));
    minCompactness =
        study.geography().footprints().isPresent()
            ? settings.minCompactness().orElse(leastCompact)
            : 0;
  }

  /** The rules for a given plan, and for the plans computed from it. */
  public DeviationRules rulesFor(Assignment given) {
    Settings.LocalFairness settings = study.settings().localFairness();
    double idealSize = settings.idealSize().orElseGet(() -> meanSize(given));
    return new DeviationRules(idealSize, epsilon, settings.beta(), minCompactness);
  }

  private double meanSize(Assignment plan) {
    return plan.placed().mapToDouble(study.units()::people).sum() / plan.districts().length;
  }
}
