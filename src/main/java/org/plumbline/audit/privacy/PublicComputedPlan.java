package org.plumbline.audit.privacy;

import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.ComputedPlan.CurvePoint;
import org.plumbline.criteria.PlanDetails;
import org.plumbline.criteria.parity.IdealParityDetails;
import org.plumbline.criteria.proportionality.IdealMaxMinDetails;
import org.plumbline.measures.Measures;

/**
 * The public form of what comes with a computed plan.
 *
 * @param measures the plan's public ones
 */
record PublicComputedPlan(Precision precision, Measures measures) {
  ComputedPlan of(ComputedPlan exact, double everyone) {
    List<CurvePoint> curve =
        exact.curve().stream()
            .map(
                point ->
                    new CurvePoint(
                        precision.share(point.moved(), everyone),
                        point.unitsMoved(),
                        Precision.figure(point.value())))
            .toList();
    return new RoundedCopy<>(precision, exact)
        .with("bound", exact.bound().map(PublicComputedPlan::outwards))
        .with("curve", curve)
        .with("details", exact.details().map(this::details))
        .build();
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
    return exact instanceof IdealMaxMinDetails
        ? exact
        : new RoundedCopy<>(precision, exact).build();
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
