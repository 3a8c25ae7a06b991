package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.Assignment;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Finds whose funding per person falls or rises under a plan, district by district. */
final class FundingShift {
  private static final int AT_EACH_END = 3;

  private record Shift(String label, double before, double after) {
    double rise() {
      return after - before;
    }
  }

  private final AuditView view;

  /** The largest fall first. */
  private final List<Shift> shifts = new ArrayList<>();

  FundingShift(AuditView view, PlanAudit plan) {
    this.view = view;
    Map<String, Double> later = amounts(plan);
    List<String> dissolved = plan.changeFromAudited().map(PlanChange::closed).orElse(List.of());
    amounts(view.audited())
        .forEach(
            (district, before) -> {
              if (dissolved.contains(district)) {
                ofDissolved(plan, district, before).ifPresent(shifts::add);
              } else {
                shifts.add(
                    new Shift(
                        view.districtName(district), before, later.getOrDefault(district, before)));
              }
            });
    shifts.removeIf(shift -> shift.rise() == 0);
    shifts.sort(Comparator.comparingDouble(Shift::rise));
  }

  /** Its people get what their new district has; if it is divided, the part that gets least. */
  private Optional<Shift> ofDissolved(PlanAudit plan, String district, double before) {
    Assignment audited = view.study().audited().assignment();
    Set<String> successors = new HashSet<>();
    plan.allocation()
        .forEachPeople(
            view.study().units(),
            (unit, to, people) -> {
              if (people > 0
                  && audited.places(unit)
                  && plan.sites().get(audited.district(unit)).id().equals(district)) {
                successors.add(plan.sites().get(to).id());
              }
            });
    String key = successors.size() == 1 ? "plan.merged-into" : "plan.part-to";
    return plan.measures().byDistrict().stream()
        .filter(each -> successors.contains(each.id()) && each.fundingPerPerson().isPresent())
        .map(
            each ->
                new Shift(
                    view.say(key, view.districtName(district), view.districtName(each.id())),
                    before,
                    each.fundingPerPerson().orElseThrow()))
        .min(Comparator.comparingDouble(Shift::after));
  }

  List<Indicator> bothEnds() {
    return IntStream.range(0, shifts.size())
        .filter(rank -> rank < AT_EACH_END || rank >= shifts.size() - AT_EACH_END)
        .mapToObj(rank -> indicator(shifts.get(rank)))
        .toList();
  }

  /** The district that loses most, under a name that says how many lose. */
  Optional<Indicator> largestFall() {
    long losers = shifts.stream().filter(shift -> shift.rise() < 0).count();
    if (losers == 0) {
      return Optional.empty();
    }
    Indicator most = indicator(shifts.get(0));
    return Optional.of(most.named(view.say("spatial.finding.stake", most.label(), losers)));
  }

  private Indicator indicator(Shift shift) {
    return new Indicator(
        shift.label(),
        NumberStyle.MONEY,
        Indicator.Aim.HIGHER,
        plan -> OptionalDouble.of(view.isAudited(plan) ? shift.before() : shift.after()));
  }

  private static Map<String, Double> amounts(PlanAudit plan) {
    return AmountsChart.amounts(plan.finding(SpatialFinding.class).orElseThrow());
  }
}
