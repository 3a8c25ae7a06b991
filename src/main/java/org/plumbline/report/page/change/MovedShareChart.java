package org.plumbline.report.page.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.measures.change.PlanChange.GroupChange;
import org.plumbline.model.Tolerance;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Draws each group's and subgroup's share moved, split by whether their score falls or rises. */
public final class MovedShareChart {
  private MovedShareChart() {}

  /** The audited plan against the baseline; absent without one, or if no group's member moves. */
  public static Optional<Figure> of(AuditView view) {
    return view.audited().change().flatMap(change -> of(view.words(), change));
  }

  static Optional<Figure> of(Words words, PlanChange change) {
    Map<String, GroupChange> groups = change.byGroup();
    if (groups.values().stream().noneMatch(group -> group.moved() > 0)) {
      return Optional.empty();
    }
    RowChart chart =
        new RowChart(
            Axis.fromZero(
                words,
                NumberStyle.FINE_PERCENT,
                groups.values().stream().mapToDouble(GroupChange::moved)));
    groups.forEach(
        (name, group) -> {
          double lower = lower(group);
          double scored = lower + higher(group);
          RowChart.Row row = chart.row(name, figures(words, group));
          if (scored > 0) {
            row.bar("alarm", 0, lower).bar("accent", lower, scored);
          }
          if (isPartlyLevel(group)) {
            row.bar("plain", scored, group.moved());
          }
        });
    return Optional.of(chart.figure(words.say("movers.chart.title"), "", legend(words, change)));
  }

  private static String figures(Words words, GroupChange group) {
    String moved = words.share(group.moved());
    return lower(group) + higher(group) == 0
        ? moved
        : words.say(
            "movers.chart.row", moved, part(words, lower(group)), part(words, higher(group)));
  }

  private static String part(Words words, double share) {
    return share == 0 ? words.percent(0) : words.share(share);
  }

  private static List<Figure.Key> legend(Words words, PlanChange change) {
    List<GroupChange> groups = List.copyOf(change.byGroup().values());
    List<Figure.Key> legend = new ArrayList<>();
    if (groups.stream().anyMatch(group -> lower(group) + higher(group) > 0)) {
      legend.add(new Figure.Key("swatch alarm", words.say("movers.chart.lower")));
      legend.add(new Figure.Key("swatch accent", words.say("movers.chart.higher")));
      if (groups.stream().anyMatch(MovedShareChart::isPartlyLevel)) {
        legend.add(new Figure.Key("swatch plain", words.say("movers.chart.level")));
      }
    }
    return legend;
  }

  /** Whether some of its movers go to the same score, or have none. */
  private static boolean isPartlyLevel(GroupChange group) {
    return group.moved() - lower(group) - higher(group) > Tolerance.FIGURE;
  }

  private static double lower(GroupChange group) {
    return group.toLowerValue().orElse(0);
  }

  private static double higher(GroupChange group) {
    return group.toHigherValue().orElse(0);
  }
}
