package org.plumbline.report.page.opening;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.report.html.Labels;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.change.MovedShareChart;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.chart.SeriesColours;
import org.plumbline.report.page.finding.BorderGap;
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
          MovedShareChart.of(view)
              .or(picture::scores)
              .or(() -> new Crowding(view).picture(MOST_ROWS))
              .or(picture::gaps)
              .or(() -> new LongestTrips(view).picture(MOST_ROWS));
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
    Map<String, Double> means = GroupScore.means(view.audited());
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

  private Optional<Figure> gaps() {
    Optional<SpatialFinding> finding = view.audited().finding(SpatialFinding.class);
    List<BorderGap> larger =
        finding.map(found -> BorderGap.insteadOfOutlier(view, found)).orElse(List.of());
    // One district would otherwise fill every row.
    Map<String, BorderGap> widestBelowEach = new LinkedHashMap<>();
    (larger.isEmpty() ? finding.map(BorderGap::widestFirst).orElse(List.of()) : larger)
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
              words.show(style, gap.width()))
          .whisker("plain", gap.lowerAmount(), gap.higherAmount())
          .dot("alarm", gap.lowerAmount())
          .dot("accent", gap.higherAmount());
    }
    return Optional.of(
        chart.figure(
            words.say(
                style == NumberStyle.MONEY
                    ? "opening.picture.funding-gaps"
                    : "opening.picture.score-gaps",
                larger.size()),
            "",
            List.of()));
  }
}
