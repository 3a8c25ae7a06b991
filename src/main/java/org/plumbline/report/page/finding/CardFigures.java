package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Comparison;
import org.plumbline.model.Study;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/**
 * A criterion's leading figure under the baseline, the audited plan and a neutral plan.
 *
 * @param comparisons how the audited plan stands to each of the others. None says "better", since a
 *     figure can improve while the people behind it lose.
 */
public record CardFigures(String label, List<PlanFigure> plans, List<Cell> comparisons) {

  /** The figure under the plan that has this role. */
  public record PlanFigure(Role role, String value) {}

  /** Why a plan is on the card. */
  public enum Role {
    BASELINE,
    AUDITED,
    NEUTRAL;

    /** Its CSS class, and the end of its word's key. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Optional<CardFigures> of(AuditView view, Presenter<?> presenter) {
    Indicator figure = presenter.indicator();
    FindingAppraisal appraisal = view.audit().appraisals().get(presenter.id());
    if (appraisal == null || figure.of(view.audited()).isEmpty()) {
      return Optional.empty();
    }
    Map<Role, PlanAudit> shown = new EnumMap<>(Role.class);
    view.baseline().ifPresent(plan -> shown.put(Role.BASELINE, plan));
    shown.put(Role.AUDITED, view.audited());
    closestNeutral(view, figure).ifPresent(plan -> shown.put(Role.NEUTRAL, plan));
    List<PlanFigure> plans = new ArrayList<>();
    shown.forEach(
        (role, plan) ->
            figure
                .of(plan)
                .ifPresent(
                    value ->
                        plans.add(new PlanFigure(role, view.words().show(figure.style(), value)))));

    Study study = view.study();
    List<Cell> comparisons = new ArrayList<>();
    if (figure.aim() != Indicator.Aim.NEITHER && !Coverage.ofAudited(study).leavesManyOut()) {
      appraisal
          .againstBaseline()
          .filter(unused -> !Coverage.of(study, study.baseline()).leavesManyOut())
          .ifPresent(result -> comparisons.add(comparison(view, Role.BASELINE, result, figure)));
      appraisal
          .againstNeutral()
          .ifPresent(result -> comparisons.add(comparison(view, Role.NEUTRAL, result, figure)));
    }
    return Optional.of(new CardFigures(figure.label(), plans, comparisons));
  }

  /** The one that the plan's authors would cite, since it leaves the least to explain. */
  public static Optional<PlanAudit> closestNeutral(AuditView view, Indicator figure) {
    double own = figure.of(view.audited()).orElseThrow();
    return view.audit().neutralPlans().stream()
        .filter(plan -> figure.of(plan).isPresent())
        .min(Comparator.comparingDouble(plan -> Math.abs(figure.of(plan).orElseThrow() - own)));
  }

  private static Cell comparison(AuditView view, Role other, Comparison result, Indicator figure) {
    String way =
        switch (result) {
          case WORSE -> "worse";
          case SAME -> "same";
          case BETTER -> figure.aim() == Indicator.Aim.LOWER ? "lower" : "higher";
        };
    return Cell.of(view.say("report.card.against." + other.key() + "." + way)).toned(way, "");
  }
}
