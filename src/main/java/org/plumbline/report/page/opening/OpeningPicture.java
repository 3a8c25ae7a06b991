package org.plumbline.report.page.opening;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.html.Labels;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.change.MovedShareChart;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.chart.SeriesColours;
import org.plumbline.report.page.finding.Coverage;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Draws what the opening leads with. */
final class OpeningPicture {
  /** A phone's first screen has room for no more beside the answers. */
  private static final int MOST_ROWS = 4;

  private final AuditView view;
  private final Words words;

  private OpeningPicture(AuditView view) {
    this.view = view;
    words = view.words();
  }

  /** Absent when the study has nothing to draw. */
  static Optional<Figure> of(AuditView view) {
    OpeningPicture picture = new OpeningPicture(view);
    Coverage coverage = Coverage.ofAudited(view.study());
    if (coverage.leavesMostOut()) {
      return picture.placed(coverage);
    }
    return switch (view.study().kind()) {
      case SCHOOLS ->
          MovedShareChart.of(view).or(picture::scores).or(picture::crowding).or(picture::gaps);
      case FUNDING -> picture.gaps().or(() -> MovedShareChart.of(view));
      case ELECTIONS ->
          SeatsAnswer.of(view).map(SeatsAnswer::picture).or(() -> MovedShareChart.of(view));
    };
  }

  private Optional<Figure> placed(Coverage coverage) {
    if (!view.study().settings().publishUnitCounts()) {
      return Optional.empty();
    }
    double out = coverage.leftOut();
    RowChart chart = new RowChart(Axis.shares(words));
    chart.row(words.say("opening.picture.left-out"), words.share(out)).bar("alarm", 0, out);
    chart.row(words.say("opening.picture.placed"), words.share(1 - out)).bar("plain", 0, 1 - out);
    return Optional.of(chart.figure(words.say("opening.picture.coverage"), "", List.of()));
  }

  private Optional<Figure> scores() {
    Map<String, Double> means = WorstServedAnswer.meanScores(view.audited());
    if (means.size() < 2) {
      return Optional.empty();
    }
    RowChart chart =
        new RowChart(
            Axis.fromZero(
                words, NumberStyle.AMOUNT, means.values().stream().mapToDouble(mean -> mean)));
    means.forEach(
        (group, mean) ->
            chart
                .row(group, words.amount(mean))
                .bar(SeriesColours.Series.GROUP.look(view.study(), group), 0, mean));
    return Optional.of(chart.figure(words.say("opening.picture.scores"), "", List.of()));
  }

  private Optional<Figure> crowding() {
    List<DistrictMeasures> fullest =
        WorstServedAnswer.fullestFirst(view.audited()).stream().limit(MOST_ROWS).toList();
    if (fullest.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Double> earlier = new HashMap<>();
    view.baseline().stream()
        .flatMap(plan -> WorstServedAnswer.fullestFirst(plan).stream())
        .forEach(each -> earlier.put(each.id(), WorstServedAnswer.use(each)));
    DoubleStream extent =
        fullest.stream()
            .flatMapToDouble(
                each ->
                    DoubleStream.of(
                        1, WorstServedAnswer.use(each), earlier.getOrDefault(each.id(), 0.0)));
    RowChart chart = new RowChart(Axis.fromZero(words, NumberStyle.PERCENT, extent));
    for (DistrictMeasures district : fullest) {
      double use = WorstServedAnswer.use(district);
      Double before = earlier.get(district.id());
      String figures =
          before == null
              ? words.percent(use)
              : words.say("report.from-to", words.percent(before), words.percent(use));
      chart
          .row(view.districtName(district.id()), figures)
          .bar("accent", 0, Math.min(1, use))
          .bar("alarm", 1, Math.max(1, use));
    }
    chart.rule(1);
    return Optional.of(chart.figure(words.say("opening.picture.crowding"), "", List.of()));
  }

  private Optional<Figure> gaps() {
    // One outlier would otherwise fill every row.
    Map<String, BorderGap> widestBelowEach = new LinkedHashMap<>();
    view.audited()
        .finding(SpatialFinding.class)
        .map(BorderGap::widestFirst)
        .orElse(List.of())
        .forEach(gap -> widestBelowEach.putIfAbsent(gap.higher(), gap));
    List<BorderGap> gaps = widestBelowEach.values().stream().limit(MOST_ROWS - 1).toList();
    if (gaps.isEmpty()) {
      return Optional.empty();
    }
    NumberStyle style = gaps.get(0).style();
    RowChart chart =
        new RowChart(
            Axis.fromZero(words, style, gaps.stream().mapToDouble(BorderGap::higherAmount)));
    for (BorderGap gap : gaps) {
      chart
          .row(
              words.say(
                  "opening.picture.border",
                  Labels.shorten(view.districtName(gap.lower()), 18),
                  Labels.shorten(view.districtName(gap.higher()), 18)),
              words.show(style, gap.higherAmount() - gap.lowerAmount()))
          .whisker("plain", gap.lowerAmount(), gap.higherAmount())
          .dot("alarm", gap.lowerAmount())
          .dot("accent", gap.higherAmount());
    }
    return Optional.of(
        chart.figure(
            words.say(
                style == NumberStyle.MONEY
                    ? "opening.picture.funding-gaps"
                    : "opening.picture.score-gaps"),
            "",
            List.of()));
  }
}
