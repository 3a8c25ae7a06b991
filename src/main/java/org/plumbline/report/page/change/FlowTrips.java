package org.plumbline.report.page.change;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.plumbline.measures.change.PlanChange.Flow;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;

/**
 * The mean trip of each flow from the baseline to the audited plan, over those with both routes.
 * There are none where unit counts are withheld, since a mean over a few units would give them
 * away.
 */
final class FlowTrips {
  private record Totals(double people, double before, double after) {
    Totals plus(Totals other) {
      return new Totals(people + other.people, before + other.before, after + other.after);
    }
  }

  private final Map<List<String>, Totals> byEnds = new HashMap<>();

  FlowTrips(Study study) {
    if (study.travel().isEmpty() || !study.settings().publishUnitCounts()) {
      return;
    }
    Travel travel = study.travel().get();
    Assignment earlier = study.baseline().assignment();
    Assignment later = study.audited().assignment();
    for (int unit : earlier.placed().filter(later::places).toArray()) {
      int from = earlier.district(unit);
      int to = later.district(unit);
      double people = study.units().people(unit);
      Totals trips =
          new Totals(people, people * travel.cost(unit, from), people * travel.cost(unit, to));
      if (people > 0 && Double.isFinite(trips.before() + trips.after())) {
        byEnds.merge(
            List.of(study.sites().get(from).id(), study.sites().get(to).id()), trips, Totals::plus);
      }
    }
  }

  OptionalDouble before(Flow flow) {
    return mean(flow, Totals::before);
  }

  OptionalDouble after(Flow flow) {
    return mean(flow, Totals::after);
  }

  private OptionalDouble mean(Flow flow, ToDoubleFunction<Totals> sum) {
    Totals totals = byEnds.get(List.of(flow.from(), flow.to()));
    return totals == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(sum.applyAsDouble(totals) / totals.people());
  }
}
