package org.plumbline.audit.adoptable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.criteria.ComputedPlan.CurvePoint;

/** Gain against share moved. */
final class GainCurve {
  private GainCurve() {}

  /**
   * The audited plan, then those of the lesser plans that show what fewer moves can do, then the
   * published plan. Each point moves more people than the one before it, and is better.
   */
  static List<CurvePoint> through(double start, List<CurvePoint> lesser, CurvePoint published) {
    double direction = Math.signum(published.value() - start);
    List<CurvePoint> curve = new ArrayList<>(List.of(new CurvePoint(0, 0, start)));
    for (CurvePoint point :
        lesser.stream().sorted(Comparator.comparingDouble(CurvePoint::moved)).toList()) {
      if (point.moved() < published.moved()
          && direction * (point.value() - curve.get(curve.size() - 1).value()) > 0
          && direction * (published.value() - point.value()) > 0) {
        curve.add(point);
      }
    }
    curve.add(published);
    return List.copyOf(curve);
  }
}
