package org.plumbline.criteria.spatial;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.ComputedPlan.CurvePoint;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.common.Displacement;
import org.plumbline.criteria.common.DissolvedDistricts;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;

/** Publishes the greedy method's best plan, with the paper's curve of units moved against index. */
final class GreedyPlan {
  static final String ID = "greedy-spatial-inequality";
  private static final int CURVE_POINTS = 40;

  private GreedyPlan() {}

  static PlanAttempt compute(PlanContext context, SpatialFinding audited) {
    if (!context.study().hasFunding()) {
      return new Omission(ID, Message.of("spatial.no-funding"));
    }
    GreedyPartitioning.Trace trace = new GreedyPartitioning(context, audited.overallAmount()).run();
    if (trace.steps().isEmpty()) {
      return new Omission(ID, Message.of("spatial.greedy.no-gain"));
    }
    int[] districtOf = context.assignment().toArray();
    List<CurvePoint> curve = replay(context, trace.steps(), districtOf, audited.index());
    Assignment plan = new Assignment(districtOf);
    List<Message> caveats = new ArrayList<>(DissolvedDistricts.caveats(context, plan));
    if (trace.cutShort()) {
      caveats.add(Message.of("spatial.greedy.cut-short"));
    }
    return ComputedPlan.of(ID, plan).withCurve(curve).withCaveats(caveats);
  }

  /**
   * Makes the moves, and samples the plans on the way at even steps of the index. Units move again
   * and some go home, so a later plan that moves no more than an earlier one replaces it.
   */
  private static List<CurvePoint> replay(
      PlanContext context, List<GreedyPartitioning.Step> steps, int[] districtOf, double start) {
    double stride = (start - steps.get(steps.size() - 1).index()) / CURVE_POINTS;
    List<CurvePoint> curve = new ArrayList<>(List.of(new CurvePoint(0, 0, start)));
    for (int i = 0; i < steps.size(); i++) {
      GreedyPartitioning.Step step = steps.get(i);
      districtOf[step.unit()] = step.to();
      if (step.index() <= curve.get(curve.size() - 1).value() - stride || i == steps.size() - 1) {
        CurvePoint point =
            Displacement.of(context, new Assignment(districtOf)).reaching(step.index());
        curve.subList(1, curve.size()).removeIf(earlier -> earlier.moved() >= point.moved());
        curve.add(point);
      }
    }
    return List.copyOf(curve);
  }
}
