package org.plumbline.audit.complaint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.ComparedPlan;
import org.plumbline.criteria.Comparison;
import org.plumbline.criteria.ComplaintBasis;
import org.plumbline.criteria.SensitivityTrial;

/**
 * How far a complaint can be pressed: how its figure compares with other plans', and whether it
 * survives other settings.
 *
 * @param byPlan the figure under the audited plan, the baseline and the neutral plans, by id
 * @param neutralToo whether it would stand under some neutral plan
 * @param sensitivity absent when yardsticks are not computed
 */
public record ComplaintAppraisal(
    Map<String, Double> byPlan,
    Optional<Comparison> againstBaseline,
    Optional<Comparison> againstNeutral,
    boolean neutralToo,
    Optional<List<Trial>> sensitivity) {
  /** Whether the complaint stands under one other setting. */
  public record Trial(SensitivityTrial.Setting setting, Object value, boolean stands) {}

  static ComplaintAppraisal of(
      ComplaintBasis basis, AuditedPlans plans, Optional<List<SensitivityTrial>> trials) {
    PlanAudit audited = plans.audited();
    double own = basis.measure().apply(AuditedPlans.compared(audited)).orElseThrow();
    Map<String, Double> earlier = measure(basis, plans.earlier());
    Map<String, Double> neutral = measure(basis, plans.neutral());
    Map<String, Double> byPlan = new LinkedHashMap<>(Map.of(audited.id(), own));
    byPlan.putAll(earlier);
    byPlan.putAll(neutral);
    return new ComplaintAppraisal(
        byPlan,
        compare(basis, own, earlier),
        compare(basis, own, neutral),
        plans.neutral().map(AuditedPlans::compared).anyMatch(basis.stands()),
        trials.map(all -> all.stream().map(trial -> tryUnder(basis, audited, trial)).toList()));
  }

  private static Map<String, Double> measure(ComplaintBasis basis, Stream<PlanAudit> plans) {
    Map<String, Double> figures = new LinkedHashMap<>();
    plans.forEach(
        plan ->
            basis
                .measure()
                .apply(AuditedPlans.compared(plan))
                .ifPresent(value -> figures.put(plan.id(), value)));
    return figures;
  }

  private static Optional<Comparison> compare(
      ComplaintBasis basis, double own, Map<String, Double> others) {
    return Comparison.of(
        own,
        others.values().stream().mapToDouble(value -> value),
        basis.lowerIsBetter(),
        basis.margin());
  }

  private static Trial tryUnder(ComplaintBasis basis, PlanAudit audited, SensitivityTrial trial) {
    ComparedPlan plan =
        new ComparedPlan(audited.id(), audited.allocation(), List.of(trial.finding()));
    return new Trial(trial.setting(), trial.value(), basis.stands().test(plan));
  }

  public boolean isWorseThanBaseline() {
    return againstBaseline.equals(Optional.of(Comparison.WORSE));
  }

  public boolean isWorseThanNeutral() {
    return againstNeutral.equals(Optional.of(Comparison.WORSE));
  }

  /** Whether a neutral plan would draw it too, and nothing shows it to be the plan's doing. */
  public boolean isSharedWithNeutral() {
    return neutralToo && !isWorseThanBaseline() && !isWorseThanNeutral();
  }

  /** The trials under which it does not stand. It is robust when there are none. */
  public List<Trial> failedTrials() {
    return sensitivity.stream().flatMap(List::stream).filter(trial -> !trial.stands()).toList();
  }
}
