package org.plumbline.audit.privacy;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.criteria.parity.ParityFinding.DistrictDeviation;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.model.Message;
import org.plumbline.model.Units;

/** The public form of the findings on one plan. */
final class PublicFindings {
  private final Units units;
  private final Precision precision;
  private final PlanAudit plan;
  private final DistrictCounts counts;

  PublicFindings(Units units, Precision precision, PlanAudit plan) {
    this.units = units;
    this.precision = precision;
    this.plan = plan;
    counts = new DistrictCounts(precision, plan.measures());
  }

  Map<String, Finding> findings() {
    return mapValues(plan.findings(), this::finding);
  }

  Finding finding(Finding exact) {
    if (exact instanceof ParityFinding parity) {
      return parity(parity);
    }
    if (exact instanceof ProportionalityFinding proportionality) {
      return copy(proportionality)
          .with("groups", mapValues(proportionality.groups(), this::standing))
          .build();
    }
    if (exact instanceof EnvyFinding envy) {
      return envy(envy);
    }
    if (exact instanceof SpatialFinding spatial) {
      return spatial(spatial);
    }
    return exact instanceof LocalFinding local ? local(local) : copy(exact).build();
  }

  private Finding parity(ParityFinding exact) {
    List<DistrictDeviation> rows =
        exact.districts().stream()
            .flatMap(row -> deviation(row).stream())
            .sorted(Comparator.comparingDouble(row -> -Math.abs(row.deviation())))
            .toList();
    if (rows.isEmpty()) {
      return withheld();
    }
    return copy(exact)
        .with("districts", rows)
        .with("largestDeviation", Math.abs(rows.get(0).deviation()))
        .build();
  }

  private Optional<DistrictDeviation> deviation(DistrictDeviation exact) {
    OptionalDouble share = counts.share(exact.district(), exact.share());
    if (share.isEmpty()) {
      return Optional.empty();
    }
    double deviation = share.getAsDouble() - Precision.figure(exact.share() - exact.deviation());
    boolean overstates = counts.isSmall(exact.district(), exact.share()) && deviation > 0;
    return overstates
        ? Optional.empty()
        : Optional.of(
            new DistrictDeviation(exact.district(), exact.group(), deviation, share.getAsDouble()));
  }

  private Standing standing(Standing exact) {
    return copy(exact)
        .with("utility", precision.sum(exact.utility(), exact.mean()))
        .with("best", precision.sum(exact.best(), exact.bestMean()))
        .with("worst", precision.sum(exact.worst(), exact.worstMean()))
        .with("shortfallSeats", seats(exact.shortfallSeats(), exact.people()))
        .build();
  }

  /** A shortfall in seats is a sum over the group's members too. */
  private double seats(double shortfall, double members) {
    return Precision.figure(shortfall / members * precision.count(members));
  }

  private Finding envy(EnvyFinding exact) {
    return copy(exact)
        .with(
            "pairs",
            exact.pairs().stream()
                .map(
                    pair ->
                        copy(pair)
                            .with("gain", precision.sum(pair.gain(), pair.gainPerPerson()))
                            .with(
                                "shortfallSeats",
                                seats(pair.shortfallSeats(), pair.gain() / pair.gainPerPerson()))
                            .build())
                .toList())
        .with(
            "trades",
            exact.trades().stream()
                .map(
                    trade ->
                        copy(trade)
                            .with("gain", precision.sum(trade.gain(), trade.gainPerPerson()))
                            .build())
                .toList())
        .build();
  }

  private Finding spatial(SpatialFinding exact) {
    List<SpatialFinding.DistrictTerm> rows =
        exact.districts().stream()
            .filter(row -> !counts.isSmall(row.district()))
            .map(row -> copy(row).build())
            .toList();
    List<SpatialFinding.Gap> gaps =
        exact.widestGaps().stream()
            .filter(gap -> !counts.isSmall(gap.higher()) && !counts.isSmall(gap.lower()))
            .map(gap -> copy(gap).build())
            .toList();
    return rows.isEmpty()
        ? withheld()
        : copy(exact).with("districts", rows).with("widestGaps", gaps).build();
  }

  private Finding local(LocalFinding exact) {
    return copy(exact)
        .with(
            "boundBySide",
            mapValues(exact.boundBySide(), bound -> Precision.figure(bound, RoundingMode.CEILING)))
        .with(
            "layer",
            new LocalFinding.Layer(
                byDistrict(exact.layer().unhappyShare()), exact.layer().strongest()))
        .build();
  }

  /** Gives each unit its district's rounded share, as the map averages these by district. */
  private List<Double> byDistrict(List<Double> shareOfUnit) {
    double[] part = new double[plan.sites().size()];
    double[] whole = new double[part.length];
    plan.allocation()
        .forEachPeople(
            units,
            (unit, district, people) -> {
              part[district] += people > 0 ? people * shareOfUnit.get(unit) : 0;
              whole[district] += people;
            });
    double[] shares = new double[shareOfUnit.size()];
    plan.allocation()
        .forEachPeople(
            units,
            (unit, district, people) ->
                shares[unit] =
                    precision.nearestMultiple(part[district])
                        / Math.max(1, precision.count(whole[district])));
    return Arrays.stream(shares).boxed().toList();
  }

  private Finding withheld() {
    return new NotApplicable(Message.of("privacy.districts-too-small", precision.minCount()));
  }

  private <R> RoundedCopy<R> copy(R record) {
    return new RoundedCopy<>(precision, record);
  }

  private static <V> Map<String, V> mapValues(Map<String, V> exact, UnaryOperator<V> change) {
    Map<String, V> changed = new LinkedHashMap<>();
    exact.forEach((key, value) -> changed.put(key, change.apply(value)));
    return changed;
  }
}
