package org.plumbline.measures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;

/** Some load on a plan's sites, set against their stated capacities. */
final class SeatUse {
  private final Study study;
  private final int[] districts;
  private final IntToDoubleFunction load;

  SeatUse(Study study, int[] districts, IntToDoubleFunction load) {
    this.study = study;
    this.districts = districts;
    this.load = load;
  }

  /** Absent where no seats are stated, or none. */
  OptionalDouble use(int district) {
    return capacity(district).stream()
        .filter(seats -> seats > 0)
        .map(seats -> load.applyAsDouble(district) / seats)
        .findFirst();
  }

  OptionalDouble overflow() {
    return withCapacity()
        .mapToDouble(
            district ->
                Math.max(0, load.applyAsDouble(district) - capacity(district).orElseThrow()))
        .reduce(Double::sum);
  }

  OptionalInt inBand() {
    Settings.Band band = study.settings().band();
    return withCapacity()
        .map(
            district ->
                band.holds(load.applyAsDouble(district), capacity(district).orElseThrow()) ? 1 : 0)
        .reduce(Integer::sum);
  }

  Forecast asForecast() {
    Map<String, Double> people = new LinkedHashMap<>();
    Map<String, Double> uses = new LinkedHashMap<>();
    for (int district : districts) {
      String id = study.sites().get(district).id();
      people.put(id, load.applyAsDouble(district));
      use(district).ifPresent(use -> uses.put(id, use));
    }
    return new Forecast(overflow(), inBand(), people, uses);
  }

  private IntStream withCapacity() {
    return Arrays.stream(districts).filter(district -> capacity(district).isPresent());
  }

  private OptionalDouble capacity(int district) {
    return study.sites().get(district).capacity();
  }
}
