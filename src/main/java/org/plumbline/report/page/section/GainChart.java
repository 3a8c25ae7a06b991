package org.plumbline.report.page.section;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.ComputedPlan.CurvePoint;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.Plot;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Draws a figure against how much has been moved, with the proven limit where there is one. */
final class GainChart {
  /** Each point is a plan, and is drawn as one while there are few enough to tell apart. */
  private static final int MOST_DOTS = 15;

  private GainChart() {}

  static Optional<Figure> byPeople(AuditView view, PlanAudit plan, Indicator aim) {
    return draw(view, plan, aim, CurvePoint::moved, view.say("chart.gain.people"));
  }

  static Optional<Figure> byUnits(AuditView view, PlanAudit plan, Indicator aim) {
    return draw(view, plan, aim, CurvePoint::unitsMoved, view.say("chart.gain.units"));
  }

  private static Optional<Figure> draw(
      AuditView view,
      PlanAudit plan,
      Indicator aim,
      ToDoubleFunction<CurvePoint> moved,
      String acrossTitle) {
    List<CurvePoint> curve = plan.computed().map(ComputedPlan::curve).orElse(List.of());
    if (curve.size() < 2) {
      return Optional.empty();
    }
    Words words = view.words();
    Optional<Bound> bound = plan.computed().flatMap(ComputedPlan::bound);
    DoubleStream values =
        Stream.concat(curve.stream().map(CurvePoint::value), bound.stream().map(Bound::value))
            .mapToDouble(v -> v);
    Plot plot =
        new Plot(
            Axis.fromZero(words, NumberStyle.FINE_PERCENT, curve.stream().mapToDouble(moved)),
            acrossTitle,
            Axis.covering(words, aim.style(), values),
            aim.label());
    List<Plot.At> points = Plot.At.each(curve, moved, CurvePoint::value);
    plot.line("accent", points);
    if (points.size() <= MOST_DOTS) {
      points.forEach(point -> plot.dot("accent", point, 4.5));
    }
    bound.map(Bound::value).ifPresent(plot::rule);
    List<Figure.Key> legend =
        bound.stream()
            .map(limit -> words.say("chart.gain.bound", words.limit(aim.style(), limit)))
            .map(label -> new Figure.Key("dash", label))
            .toList();
    return Optional.of(
        plot.figure(
            words.say("chart.gain.title"),
            words.say(points.size() <= MOST_DOTS ? "chart.gain.dots" : "chart.gain.line"),
            legend));
  }
}
