package org.plumbline.report.page.opening;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.MeasureIndicators;

/** Tells and draws whose trips are longest, for a study that measures little else. */
final class LongestTrips {
  private final AuditView view;
  private final Words words;
  private final List<DistrictMeasures> longestFirst;

  LongestTrips(AuditView view) {
    this.view = view;
    words = view.words();
    longestFirst =
        view.audited().measures().byDistrict().stream()
            .filter(each -> each.meanTravel().orElse(0) > 0)
            .sorted(Comparator.comparingDouble(LongestTrips::trip).reversed())
            .toList();
  }

  Optional<String> sentence() {
    OptionalDouble overall = view.audited().measures().meanTravel();
    return longestFirst.stream()
        .findFirst()
        .filter(longest -> overall.isPresent() && trip(longest) > overall.getAsDouble())
        .map(
            longest ->
                words.say(
                    "opening.worst.travel",
                    Names.district(view, longest.id()),
                    words.show(NumberStyle.TRAVEL, trip(longest)),
                    words.show(NumberStyle.TRAVEL, overall.orElseThrow())));
  }

  /** What nearest-school zones would save, which is the most that any zones can. */
  Optional<String> remedy() {
    return view.audit()
        .plan("ideal-nearest")
        .flatMap(plan -> new MeasureIndicators(view).travel().change(words, view.audited(), plan))
        .flatMap(
            change ->
                switch (change.trend()) {
                  case BETTER ->
                      Optional.of(
                          words.say("opening.remedy.nearest", change.before(), change.after()));
                  case SAME -> Optional.of(words.say("opening.remedy.already-nearest"));
                  case WORSE, CHANGED -> Optional.empty();
                });
  }

  Optional<Figure> picture(int rows) {
    List<DistrictMeasures> shown = longestFirst.stream().limit(rows).toList();
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    RowChart chart =
        new RowChart(
            Axis.fromZero(
                words, NumberStyle.TRAVEL, shown.stream().mapToDouble(LongestTrips::trip)));
    for (DistrictMeasures district : shown) {
      chart
          .row(view.districtName(district.id()), words.show(NumberStyle.TRAVEL, trip(district)))
          .bar("accent", 0, trip(district));
    }
    return Optional.of(chart.figure(words.say("opening.picture.trips"), "", List.of()));
  }

  private static double trip(DistrictMeasures district) {
    return district.meanTravel().orElseThrow();
  }
}
