package org.plumbline.measures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.model.Allocation;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.model.Trips;
import org.plumbline.model.Units;

/** How far people travel: overall, by district and by group. Trips with no route are left out. */
final class TravelMeasures {
  private static final int QUANTILE_STEPS = 20;

  private final double[] travellers;
  private final double[] distance;
  private final Map<String, TravelSpread> byGroup = new LinkedHashMap<>();

  TravelMeasures(Study study, Allocation allocation) {
    travellers = new double[study.sites().size()];
    distance = new double[travellers.length];
    study.travel().ifPresent(travel -> addTrips(study.units(), travel, allocation));
  }

  private void addTrips(Units units, Travel travel, Allocation allocation) {
    allocation.forEachPeople(
        units,
        (unit, district, people) -> {
          double cost = travel.cost(unit, district);
          if (Double.isFinite(cost)) {
            travellers[district] += people;
            distance[district] += people * cost;
          }
        });
    for (int group = 0; group < units.groups().size(); group++) {
      Trips trips = Trips.ofGroup(units, travel, allocation, group);
      if (trips.people() > 0) {
        byGroup.put(units.groups().names().get(group), spread(trips));
      }
    }
  }

  private static TravelSpread spread(Trips trips) {
    List<Double> quantiles =
        IntStream.rangeClosed(0, QUANTILE_STEPS)
            .mapToObj(step -> trips.quantile((double) step / QUANTILE_STEPS))
            .toList();
    return new TravelSpread(trips.mean(), trips.quantile(0.5), trips.quantile(0.9), quantiles);
  }

  OptionalDouble mean() {
    return ratio(Arrays.stream(distance).sum(), Arrays.stream(travellers).sum());
  }

  OptionalDouble mean(int district) {
    return ratio(distance[district], travellers[district]);
  }

  Map<String, TravelSpread> byGroup() {
    return byGroup;
  }

  private static OptionalDouble ratio(double distance, double travellers) {
    return travellers > 0 ? OptionalDouble.of(distance / travellers) : OptionalDouble.empty();
  }
}
