package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.chart.SeriesColours.Series;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/**
 * Compares the sides' strongest claims, plan by plan. A wide difference suggests a lopsided plan.
 */
final class SideClaims {
  /** With more other plans than this, only the most and least lopsided are put in words. */
  private static final int MOST_COMPARED = 3;

  private record Claims(PlanAudit plan, List<Map.Entry<String, Double>> strongestFirst) {
    double highest() {
      return strongestFirst.get(0).getValue();
    }

    double lowest() {
      return strongestFirst.get(strongestFirst.size() - 1).getValue();
    }
  }

  private final AuditView view;
  private final Words words;
  private final Series sides;
  private final LocalFinding audited;
  private final List<Claims> plans = new ArrayList<>();

  SideClaims(AuditView view, Series sides, LocalFinding audited, List<PlanAudit> compared) {
    this.view = view;
    this.sides = sides;
    this.audited = audited;
    words = view.words();
    for (PlanAudit plan : compared) {
      plan.finding(LocalFinding.class)
          .ifPresent(found -> plans.add(new Claims(plan, ranked(found))));
    }
  }

  /** Each side's strength, the highest first. */
  static List<Map.Entry<String, Double>> ranked(LocalFinding finding) {
    return finding.strengthBySide().entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .toList();
  }

  /** Absent unless there are two sides, and one has some claim. */
  Optional<String> lopsidedness() {
    if (audited.strengthBySide().size() != 2 || audited.strength() == 0) {
      return Optional.empty();
    }
    List<Claims> others =
        plans.stream()
            .filter(each -> each.plan().kind() == PlanKind.INPUT && !view.isAudited(each.plan()))
            .sorted(Comparator.comparingDouble(each -> each.lowest() - each.highest()))
            .toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(say(new Claims(view.audited(), ranked(audited))));
    for (int rank = 0; rank < others.size(); rank++) {
      if (others.size() <= MOST_COMPARED || rank == 0 || rank == others.size() - 1) {
        sentences.add(say(others.get(rank)));
      }
    }
    return Optional.of(String.join(" ", sentences));
  }

  /** The difference is that of the rounded figures, which the chart shows beside it. */
  private String say(Claims claims) {
    if (claims.lowest() == 0 && claims.highest() > 0) {
      return words.say(
          "local.finding.one-sided",
          claims.plan().title(),
          claims.strongestFirst().get(1).getKey());
    }
    long points = Math.round(100 * claims.highest()) - Math.round(100 * claims.lowest());
    return points == 0
        ? words.say("local.finding.level", claims.plan().title())
        : words.say(
            "local.finding.apart",
            claims.plan().title(),
            claims.strongestFirst().get(0).getKey(),
            points);
  }

  Figure chart() {
    RowChart chart = new RowChart(Axis.shares(words));
    chart.rule(LocalFairnessPresenter.threshold(audited));
    for (Claims claims : plans) {
      String figures =
          claims.strongestFirst().stream()
              .limit(2)
              .map(
                  side ->
                      words.say(
                          "chart.strength.side", side.getKey(), words.percent(side.getValue())))
              .collect(Collectors.joining(" · "));
      RowChart.Row row = chart.row(view.markedTitle(claims.plan()), figures);
      row.whisker("pale plain", claims.lowest(), claims.highest());
      claims
          .strongestFirst()
          .forEach(side -> row.dot(sides.look(view.study(), side.getKey()), side.getValue()));
    }
    List<Figure.Key> legend = new ArrayList<>(sides.legend(view.study(), "disc"));
    legend.add(new Figure.Key("dash", words.say("chart.strength.threshold")));
    return chart.figure(
        words.say("chart.strength.title"),
        words.say(audited.exact() ? "chart.strength.exact" : "chart.strength.searched"),
        legend);
  }
}
