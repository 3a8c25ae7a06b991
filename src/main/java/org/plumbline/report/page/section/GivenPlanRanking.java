package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.board.BoardIndicators;
import org.plumbline.report.page.finding.Coverage;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/**
 * Ranks the given plans on their leading figures, as those are printed. One plan beats another when
 * it is better on some figure and worse on none.
 */
public final class GivenPlanRanking {
  private final AuditView view;
  private final List<Indicator> merits;
  private final List<Indicator> aims;
  private final List<PlanAudit> plans;

  public GivenPlanRanking(AuditView view) {
    this.view = view;
    MeasureIndicators measures = new MeasureIndicators(view);
    List<Indicator> figures =
        new ArrayList<>(Presenters.measured(view).stream().map(Presenter::indicator).toList());
    boolean untested = figures.isEmpty();
    figures.addAll(List.of(measures.overflow(), measures.travel()));
    figures.addAll(new BoardIndicators(view).leading());
    if (untested) {
      figures.add(measures.compactness());
    }
    merits =
        figures.stream()
            .filter(
                each -> each.aim() != Indicator.Aim.NEITHER && each.of(view.audited()).isPresent())
            .toList();
    Indicator moved = measures.shareMoved();
    aims =
        Stream.concat(
                merits.stream(),
                Stream.of(moved).filter(each -> each.of(view.audited()).isPresent()))
            .toList();
    // A plan that leaves people out would win on crowding for that reason alone.
    plans =
        view.study().plans().stream()
            .filter(plan -> !Coverage.of(view.study(), plan).leavesManyOut())
            .flatMap(plan -> view.audit().plan(plan.id()).stream())
            .filter(plan -> aims.stream().allMatch(aim -> aim.of(plan).isPresent()))
            .toList();
  }

  /** Whether there is a figure, and another plan, by which to judge the audited one. */
  public boolean canCompare() {
    return !merits.isEmpty() && plans.size() > 1 && plans.stream().anyMatch(view::isAudited);
  }

  /** The figures that a change is made for: all the aims but the share moved. */
  public List<Indicator> merits() {
    return merits;
  }

  public List<Indicator> aims() {
    return aims;
  }

  public List<PlanAudit> plans() {
    return plans;
  }

  public List<PlanAudit> beating(PlanAudit other) {
    return plans.stream()
        .filter(plan -> aims.stream().allMatch(aim -> compare(aim, plan, other) >= 0))
        .filter(plan -> aims.stream().anyMatch(aim -> compare(aim, plan, other) > 0))
        .toList();
  }

  /** Those that no plan beats, in the order of the first figure; of identical plans, only one. */
  public List<PlanAudit> unbeaten() {
    return sets().stream()
        .map(same -> same.stream().filter(view::isAudited).findFirst().orElse(same.get(0)))
        .filter(plan -> beating(plan).isEmpty())
        .sorted((first, second) -> -compare(aims.get(0), first, second))
        .toList();
  }

  /** The figures on which no plan does better, and some plan does worse. */
  public List<Indicator> bestAt(PlanAudit plan) {
    return aims.stream()
        .filter(aim -> plans.stream().allMatch(other -> compare(aim, plan, other) >= 0))
        .filter(aim -> plans.stream().anyMatch(other -> compare(aim, plan, other) > 0))
        .toList();
  }

  /** Whether a different plan has the same figure. */
  public boolean isTied(Indicator aim, PlanAudit plan) {
    return plans.stream()
        .filter(other -> !substance(other).equals(substance(plan)))
        .anyMatch(other -> compare(aim, plan, other) == 0);
  }

  /** Each set of two or more plans that place every unit alike, with the same seats. */
  public List<List<PlanAudit>> identical() {
    return sets().stream().filter(same -> same.size() > 1).toList();
  }

  /** Positive when the first plan is better on this figure. */
  public int compare(Indicator aim, PlanAudit one, PlanAudit other) {
    double first = aim.of(one).orElseThrow();
    double second = aim.of(other).orElseThrow();
    if (view.words().show(aim.style(), first).equals(view.words().show(aim.style(), second))) {
      return 0;
    }
    return aim.aim() == Indicator.Aim.LOWER
        ? Double.compare(second, first)
        : Double.compare(first, second);
  }

  /** An extension changes a plan's seats and none of its lines. */
  private static List<Object> substance(PlanAudit plan) {
    return List.of(
        plan.allocation(),
        plan.measures().byDistrict().stream().map(DistrictMeasures::capacity).toList());
  }

  private Collection<List<PlanAudit>> sets() {
    return plans.stream()
        .collect(
            Collectors.groupingBy(
                GivenPlanRanking::substance, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
