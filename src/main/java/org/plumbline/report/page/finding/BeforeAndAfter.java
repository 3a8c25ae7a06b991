package org.plumbline.report.page.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.text.Style;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Changes;
import org.plumbline.report.page.view.Indicator;

/** A table of one figure for each group or side, under the audited plan and under another. */
final class BeforeAndAfter {
  private BeforeAndAfter() {}

  /** Empty when no group has the figure under both plans. */
  static List<Block> table(
      AuditView view,
      String caption,
      Style style,
      Indicator.Aim aim,
      PlanAudit after,
      Function<PlanAudit, Map<String, Double>> figures) {
    PlanAudit before = view.audited();
    Map<String, Double> later = figures.apply(after);
    List<Indicator> rows =
        figures.apply(before).keySet().stream()
            .filter(later::containsKey)
            .map(
                name ->
                    new Indicator(
                        name,
                        style,
                        aim,
                        plan ->
                            OptionalDouble.of(
                                Objects.requireNonNull(figures.apply(plan).get(name)))))
            .toList();
    return Changes.table(view, caption, view.say("report.column.group"), rows, after);
  }

  /** One figure out of each value, in the same order. */
  static <V> Map<String, Double> pick(Map<String, V> values, ToDoubleFunction<V> figure) {
    Map<String, Double> picked = new LinkedHashMap<>();
    values.forEach((name, value) -> picked.put(name, figure.applyAsDouble(value)));
    return picked;
  }
}
