package org.plumbline.report.page.board;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.measures.Forecast;
import org.plumbline.model.Settings;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;

/** The people whom one plan sends to a site, against its seats under that plan. */
record SiteUse(double people, double seats) {
  /** Where a use lies against {@code sites.band}. */
  enum Standing {
    UNDER,
    WITHIN,
    OVER
  }

  /** By the id of each site that has seats. */
  static Map<String, SiteUse> of(PlanAudit plan) {
    return of(plan, district -> Optional.of(district.people()));
  }

  /** The same with the people of a forecast year. */
  static Map<String, SiteUse> of(PlanAudit plan, String year) {
    Optional<Forecast> forecast = Optional.ofNullable(plan.measures().forecasts().get(year));
    return of(plan, district -> forecast.map(known -> known.people().get(district.id())));
  }

  private static Map<String, SiteUse> of(
      PlanAudit plan, Function<DistrictMeasures, Optional<Double>> load) {
    Map<String, SiteUse> uses = new LinkedHashMap<>();
    for (DistrictMeasures district : plan.measures().byDistrict()) {
      double seats = district.capacity().orElse(0);
      if (seats > 0) {
        load.apply(district)
            .ifPresent(people -> uses.put(district.id(), new SiteUse(people, seats)));
      }
    }
    return uses;
  }

  double share() {
    return people / seats;
  }

  Standing standing(Settings.Band band) {
    if (band.holds(people, seats)) {
      return Standing.WITHIN;
    }
    return share() > band.most() ? Standing.OVER : Standing.UNDER;
  }

  /** A use just outside the band takes the digits that show it to be. */
  String text(Words words, Settings.Band band) {
    return switch (standing(band)) {
      case WITHIN -> words.percent(share());
      case OVER -> words.apart(NumberStyle.PERCENT, share(), band.most()).first();
      case UNDER -> words.apart(NumberStyle.PERCENT, share(), band.least()).first();
    };
  }

  Cell cell(Words words, Settings.Band band, String text) {
    Cell cell = Cell.number(text, share());
    return switch (standing(band)) {
      case WITHIN -> cell;
      case OVER -> cell.toned("over", words.say("capacity.over"));
      case UNDER -> cell.toned("under", words.say("capacity.under"));
    };
  }
}
