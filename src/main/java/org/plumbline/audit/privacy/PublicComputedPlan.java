package org.plumbline.audit.privacy;

import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.plumbline.audit.adoptable.SeatsPlan;
import org.plumbline.audit.board.BurdenDetails;
import org.plumbline.audit.board.PairingDetails;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.ComputedPlan.CurvePoint;
import org.plumbline.criteria.PlanDetails;
import org.plumbline.criteria.parity.IdealParityDetails;
import org.plumbline.criteria.proportionality.IdealMaxMinDetails;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.measures.Measures;

/**
 * The public form of what comes with a computed plan.
 *
 * @param measures the plan's public ones
 * @param groupSizes exact, among those whose moves from the baseline are counted
 */
record PublicComputedPlan(Precision precision, Measures measures, Map<String, Double> groupSizes) {
  ComputedPlan of(ComputedPlan exact, double everyone) {
    boolean countsPeople = exact.id().equals(SeatsPlan.ID);
    List<CurvePoint> curve =
        exact.curve().stream()
            .map(
                point ->
                    new CurvePoint(
                        precision.share(point.moved(), everyone),
                        point.unitsMoved(),
                        countsPeople
                            ? precision.count(point.value())
                            : Precision.figure(point.value())))
            .toList();
    return new RoundedCopy<>(precision, exact)
        .with(
            "bound",
            exact.bound().map(bound -> countsPeople ? multipleBelow(bound) : outwards(bound)))
        .with("curve", curve)
        .with("details", exact.details().map(this::details))
        .build();
  }

  private Bound multipleBelow(Bound floor) {
    return new Bound(
        floor.figure(),
        floor.side(),
        Math.floor(floor.value() / precision.minCount()) * precision.minCount());
  }

  private static Bound outwards(Bound bound) {
    RoundingMode mode =
        bound.side() == Bound.Side.LOWER ? RoundingMode.FLOOR : RoundingMode.CEILING;
    return new Bound(bound.figure(), bound.side(), Precision.figure(bound.value(), mode));
  }

  /** A gap to a bound describes the solver and nobody's count, and zero would claim a proof. */
  private PlanDetails details(PlanDetails exact) {
    if (exact instanceof IdealParityDetails parity) {
      return parity(parity);
    }
    if (exact instanceof BurdenDetails burden) {
      return new RoundedCopy<>(precision, burden)
          .with("auditedMoved", share(burden.auditedMoved(), burden.auditedGroup()))
          .with("moved", share(burden.moved(), burden.group()))
          .build();
    }
    if (exact instanceof PairingDetails pairing) {
      return new PairingDetails(
          pairing.pairs().stream().map(this::pair).toList(), pairing.optimal());
    }
    return exact instanceof IdealMaxMinDetails
        ? exact
        : new RoundedCopy<>(precision, exact).build();
  }

  private double share(double share, String group) {
    return precision.share(share, Objects.requireNonNull(groupSizes.get(group)));
  }

  private PairingDetails.Pair pair(PairingDetails.Pair exact) {
    double first = people(exact.first());
    RoundedCopy<PairingDetails.Pair> shown =
        new RoundedCopy<>(precision, exact)
            .with("firstShare", first / (first + people(exact.second())))
            .with("moved", precision.count(exact.moved()));
    if (precision.isSmall(exact.moved())) {
      shown
          .with("travelBefore", OptionalDouble.empty())
          .with("travelAfter", OptionalDouble.empty());
    }
    return shown.build();
  }

  private double people(String district) {
    return measures.byDistrict().stream()
        .filter(row -> row.id().equals(district))
        .mapToDouble(DistrictMeasures::people)
        .sum();
  }

  private PlanDetails parity(IdealParityDetails exact) {
    Map<String, IdealParityDetails.Journeys> groups = new LinkedHashMap<>();
    exact
        .groups()
        .forEach((group, trips) -> groups.put(group, new RoundedCopy<>(precision, trips).build()));
    groups.keySet().retainAll(measures.travelByGroup().keySet());
    List<IdealParityDetails.Catchment> catchments =
        exact.catchments().stream()
            .filter(each -> precision.allowsPercentiles(each.people()))
            .map(each -> new RoundedCopy<>(precision, each).build())
            .toList();
    return new RoundedCopy<>(precision, exact)
        .with("gap", exact.gap())
        .with("groups", groups)
        .with("catchments", catchments)
        .build();
  }
}
