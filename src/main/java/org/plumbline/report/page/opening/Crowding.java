package org.plumbline.report.page.opening;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Tells and draws which districts are over capacity, and which the plan relieves. */
final class Crowding {
  private final AuditView view;
  private final Words words;
  private final List<DistrictMeasures> fullestFirst;
  private final Map<String, Double> earlierUse = new HashMap<>();

  Crowding(AuditView view) {
    this.view = view;
    words = view.words();
    fullestFirst =
        sized(view.audited()).sorted(Comparator.comparingDouble(Crowding::use).reversed()).toList();
    view.baseline().stream()
        .flatMap(Crowding::sized)
        .forEach(each -> earlierUse.put(each.id(), use(each)));
  }

  static long crowded(PlanAudit plan) {
    return sized(plan).filter(each -> use(each) > 1).count();
  }

  /** Absent where no district has a capacity, as is the picture. */
  Optional<String> sentences() {
    if (fullestFirst.isEmpty()) {
      return Optional.empty();
    }
    DistrictMeasures fullest = fullestFirst.get(0);
    long crowded = crowded(view.audited());
    String count = words.say("opening.worst.crowded", crowded);
    String use = words.apart(NumberStyle.PERCENT, use(fullest), 1).first();
    return Optional.of(
        words.say(
            "opening.worst.crowding",
            view.baseline()
                .filter(plan -> !earlierUse.isEmpty() && plan.isComparableWith(view.audited()))
                .map(Crowding::crowded)
                .filter(before -> before != crowded)
                .map(before -> words.say("opening.worst.before", count, words.count(before)))
                .orElse(count),
            Names.district(view, fullest.id()),
            Optional.ofNullable(earlierUse.get(fullest.id()))
                .map(words::percent)
                .filter(before -> !before.equals(words.percent(use(fullest))))
                .map(before -> words.say("opening.worst.before", use, before))
                .orElse(use)));
  }

  /** Up to half of the rows go to the crowded districts that the plan relieves most. */
  Optional<Figure> picture(int rows) {
    if (fullestFirst.isEmpty()) {
      return Optional.empty();
    }
    List<DistrictMeasures> relieved =
        fullestFirst.stream()
            .skip(rows / 2)
            .filter(each -> earlier(each) > 1 && use(each) < earlier(each))
            .sorted(Comparator.comparingDouble(each -> use(each) - earlier(each)))
            .limit(rows / 2)
            .toList();
    List<DistrictMeasures> shown =
        Stream.concat(
                fullestFirst.stream()
                    .filter(each -> !relieved.contains(each))
                    .limit(rows - relieved.size()),
                relieved.stream())
            .toList();
    DoubleStream extent =
        shown.stream().flatMapToDouble(each -> DoubleStream.of(1, use(each), earlier(each)));
    RowChart chart = new RowChart(Axis.fromZero(words, NumberStyle.PERCENT, extent));
    for (DistrictMeasures district : shown) {
      double use = use(district);
      String figures =
          earlierUse.containsKey(district.id())
              ? words.say("report.from-to", words.percent(earlier(district)), words.percent(use))
              : words.percent(use);
      chart
          .row(view.districtName(district.id()), figures)
          .bar("accent", 0, Math.min(1, use))
          .bar("alarm", 1, Math.max(1, use));
    }
    chart.rule(1);
    return Optional.of(
        chart.figure(words.say("opening.picture.crowding", relieved.size()), "", List.of()));
  }

  private double earlier(DistrictMeasures district) {
    return earlierUse.getOrDefault(district.id(), 0.0);
  }

  private static Stream<DistrictMeasures> sized(PlanAudit plan) {
    return plan.measures().byDistrict().stream().filter(each -> each.capacity().orElse(0) > 0);
  }

  private static double use(DistrictMeasures district) {
    return district.people() / district.capacity().orElseThrow();
  }
}
