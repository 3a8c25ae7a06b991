package org.plumbline.report.page.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Finds the districts that gain or lose funding per person under a plan. */
final class FundingShift {
  private static final int AT_EACH_END = 3;

  private record Shift(String district, double rise) {}

  private final AuditView view;

  /** The districts whose amount changes, the largest fall first. */
  private final List<Shift> shifts;

  FundingShift(AuditView view, PlanAudit plan) {
    this.view = view;
    Map<String, Double> later = amounts(plan);
    shifts =
        amounts(view.audited()).entrySet().stream()
            .map(
                now ->
                    new Shift(
                        now.getKey(),
                        later.getOrDefault(now.getKey(), now.getValue()) - now.getValue()))
            .filter(shift -> shift.rise() != 0)
            .sorted(Comparator.comparingDouble(Shift::rise))
            .toList();
  }

  List<Indicator> bothEnds() {
    return IntStream.range(0, shifts.size())
        .filter(rank -> rank < AT_EACH_END || rank >= shifts.size() - AT_EACH_END)
        .mapToObj(rank -> amountOf(shifts.get(rank).district()))
        .toList();
  }

  /** The district that loses most, under a name that says how many lose. */
  Optional<Indicator> largestFall() {
    long losers = shifts.stream().filter(shift -> shift.rise() < 0).count();
    if (losers == 0) {
      return Optional.empty();
    }
    Indicator most = amountOf(shifts.get(0).district());
    return Optional.of(most.named(view.say("spatial.finding.stake", most.label(), losers)));
  }

  private Indicator amountOf(String district) {
    return new Indicator(
        view.districtName(district),
        NumberStyle.AMOUNT,
        Indicator.Aim.HIGHER,
        plan -> OptionalDouble.of(Objects.requireNonNull(amounts(plan).get(district))));
  }

  private static Map<String, Double> amounts(PlanAudit plan) {
    return AmountsChart.amounts(plan.finding(SpatialFinding.class).orElseThrow());
  }
}
