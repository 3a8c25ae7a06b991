package org.plumbline.report.page.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.Forecast;
import org.plumbline.measures.Measures;
import org.plumbline.measures.Splits;
import org.plumbline.model.Regions;
import org.plumbline.model.Settings;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.Indicator.Aim;

/** The figures, beside overflow and trips, on which a board compares plans. */
public final class BoardIndicators {
  private final AuditView view;

  public BoardIndicators(AuditView view) {
    this.view = view;
  }

  /** The wanted range of use, in words. */
  static String band(AuditView view) {
    Settings.Band band = view.study().settings().band();
    return view.say(
        "chart.values.range",
        view.words().exact(NumberStyle.PERCENT, band.least()),
        view.words().exact(NumberStyle.PERCENT, band.most()));
  }

  public Indicator sitesOutsideBand() {
    return count(view.say("capacity.outside", band(view)), Aim.LOWER, BoardIndicators::outsideBand);
  }

  /** Those by which plans are ranked. Each is absent for a plan that it does not apply to. */
  public List<Indicator> leading() {
    List<Indicator> leading = new ArrayList<>();
    leading.add(sitesOutsideBand());
    view.study().units().forecasts().names().forEach(year -> leading.add(overflow(year)));
    leading.add(count(view.say("companion.walkers"), Aim.HIGHER, Measures::walkers));
    for (Regions regions : view.study().geography().regions()) {
      leading.add(split(regions));
      if (view.study().kind() == StudyKind.SCHOOLS) {
        leading.add(splits("companion.small-parts", regions, Splits::smallParts));
      }
    }
    return leading;
  }

  /** Each division's split regions, and its parts, which can rise while no more are split. */
  public List<Indicator> divisions() {
    return view.study().geography().regions().stream()
        .flatMap(regions -> Stream.of(split(regions), parts(regions)))
        .toList();
  }

  /** All that a plan's price lists where they worsen. */
  public List<Indicator> costs() {
    return Stream.concat(
            leading().stream(), view.study().geography().regions().stream().map(this::parts))
        .toList();
  }

  /** What those that this study has mean. */
  public List<String> meanings() {
    Measures measures = view.audited().measures();
    List<String> meanings = new ArrayList<>();
    if (!measures.forecasts().isEmpty() && measures.overflow().isPresent()) {
      meanings.add(view.say("capacity.forecast-meaning"));
    }
    if (measures.walkers().isPresent()) {
      meanings.add(view.say("companion.walkers-meaning"));
    }
    if (!measures.splits().isEmpty()) {
      meanings.add(view.say("companion.split-meaning"));
      if (view.study().kind() == StudyKind.SCHOOLS) {
        meanings.add(
            view.say("companion.small-parts-meaning", view.words().percent(Splits.SMALL_SHARE)));
      }
    }
    return meanings;
  }

  /** Counting those within the band would mark a plan down merely for having fewer sites. */
  private static OptionalDouble outsideBand(Measures measures) {
    long withSeats =
        measures.byDistrict().stream().filter(each -> each.capacity().isPresent()).count();
    return measures.inBand().stream().mapToDouble(within -> withSeats - within).findFirst();
  }

  private Indicator overflow(String year) {
    return count(
        view.say("capacity.forecast-overflow", year),
        Aim.LOWER,
        measures ->
            Optional.ofNullable(measures.forecasts().get(year))
                .map(Forecast::overflow)
                .orElse(OptionalDouble.empty()));
  }

  private Indicator split(Regions regions) {
    return splits("companion.split", regions, Splits::split);
  }

  private Indicator parts(Regions regions) {
    return splits("companion.parts", regions, Splits::parts);
  }

  private Indicator splits(String key, Regions regions, ToIntFunction<Splits> figure) {
    return count(
        view.say(key, regions.name()),
        Aim.LOWER,
        measures ->
            Stream.ofNullable(measures.splits().get(regions.name()))
                .mapToDouble(figure::applyAsInt)
                .findFirst());
  }

  private static Indicator count(String label, Aim aim, Function<Measures, OptionalDouble> value) {
    return new Indicator(label, NumberStyle.COUNT, aim, value.compose(PlanAudit::measures));
  }
}
