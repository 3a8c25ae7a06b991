package org.plumbline.report.page.view;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.measures.Measures;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.Indicator.Aim;

/** The indicators that come from a plan's measures rather than from a criterion. */
public final class MeasureIndicators {
  private final AuditView view;

  public MeasureIndicators(AuditView view) {
    this.view = view;
  }

  public Indicator moved() {
    return new Indicator(
        view.say("companion.moved"),
        NumberStyle.FINE_PERCENT,
        Aim.NEITHER,
        plan -> OptionalDouble.of(plan.moved()));
  }

  /**
   * Absent for every plan when the baseline is the audited plan, as it would repeat {@link #moved}.
   */
  public Indicator movedFromBaseline() {
    return new Indicator(
        view.say("companion.moved-from-baseline"),
        NumberStyle.FINE_PERCENT,
        Aim.NEITHER,
        plan -> view.baseline().isPresent() ? plan.movedFromBaseline() : OptionalDouble.empty());
  }

  /** The share moved from the baseline, as a cost. Only a change of school counts as one. */
  public Indicator shareMoved() {
    boolean counts = view.study().kind() == StudyKind.SCHOOLS;
    return new Indicator(
        view.say("companion.share-moved"),
        NumberStyle.FINE_PERCENT,
        Aim.LOWER,
        plan -> counts ? plan.movedFromBaseline() : OptionalDouble.empty());
  }

  public Indicator travel() {
    return indicator("companion.travel", NumberStyle.TRAVEL, Aim.LOWER, Measures::meanTravel);
  }

  public Indicator overflow() {
    return indicator("companion.overflow", NumberStyle.COUNT, Aim.LOWER, Measures::overflow);
  }

  /** Only electoral districts are meant to be of one size. */
  public Indicator sizeDeviation() {
    Aim aim = view.study().kind() == StudyKind.ELECTIONS ? Aim.LOWER : Aim.NEITHER;
    return indicator(
        "companion.size", NumberStyle.FINE_PERCENT, aim, m -> OptionalDouble.of(m.sizeDeviation()));
  }

  /** The seats of each party, none where the study has no votes. */
  public List<Indicator> seats() {
    return view.study().units().votes().names().stream()
        .map(
            party ->
                new Indicator(
                    view.say("companion.seats", party),
                    NumberStyle.COUNT,
                    Aim.NEITHER,
                    plan ->
                        plan.measures().partisan().stream()
                            .mapToDouble(result -> result.seatsWon().getOrDefault(party, 0))
                            .findFirst()))
        .toList();
  }

  /** Each party's strongest claim under local fairness; none unless the study is of elections. */
  public List<Indicator> claims() {
    if (view.study().kind() != StudyKind.ELECTIONS) {
      return List.of();
    }
    return view.study().units().votes().names().stream()
        .map(
            party ->
                new Indicator(
                    view.say("companion.claim", party),
                    NumberStyle.FINE_PERCENT,
                    Aim.NEITHER,
                    plan ->
                        plan.finding(LocalFinding.class).stream()
                            .mapToDouble(found -> found.strengthBySide().getOrDefault(party, 0.0))
                            .findFirst()))
        .toList();
  }

  public Indicator compactness() {
    return indicator(
        "companion.compactness", NumberStyle.INDEX, Aim.HIGHER, Measures::polsbyPopper);
  }

  public Indicator cutEdges() {
    return indicator("companion.cut-edges", NumberStyle.COUNT, Aim.LOWER, m -> widen(m.cutEdges()));
  }

  public List<Indicator> shapes() {
    return List.of(
        indicator(
            "companion.districts",
            NumberStyle.COUNT,
            Aim.NEITHER,
            m -> OptionalDouble.of(m.districts())),
        sizeDeviation(),
        indicator("companion.pieces", NumberStyle.COUNT, Aim.NEITHER, m -> widen(m.pieces())),
        cutEdges(),
        compactness().named(view.say("companion.polsby-popper")),
        indicator("companion.reock", NumberStyle.INDEX, Aim.HIGHER, Measures::reock),
        indicator("companion.convex-hull", NumberStyle.INDEX, Aim.HIGHER, Measures::convexHull));
  }

  public static OptionalDouble widen(OptionalInt count) {
    return count.stream().asDoubleStream().findFirst();
  }

  private Indicator indicator(
      String key, NumberStyle style, Aim aim, Function<Measures, OptionalDouble> value) {
    return new Indicator(view.say(key), style, aim, value.compose(PlanAudit::measures));
  }
}
