package org.plumbline.verify.recount;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.verify.published.Unreadable;

/** What each district with people has per person, and which of them border on each other. */
public final class DistrictAmounts {
  private final Recount plan;
  private final Assignment assignment;
  private final boolean funded;
  private final Map<Integer, Set<Integer>> around = new TreeMap<>();

  public DistrictAmounts(Recount plan) {
    this.plan = plan;
    this.funded = plan.study.hasFunding();
    this.assignment =
        plan.whole().orElseThrow(() -> new Unreadable("spatial inequality needs whole units"));
    Neighbours neighbours =
        plan.study
            .geography()
            .neighbours()
            .orElseThrow(() -> new Unreadable("the study has no neighbours"));
    plan.districts()
        .filter(district -> plan.people[district] > 0)
        .forEach(
            district ->
                around.put(
                    district,
                    plan.unitsOf(district).stream()
                        .flatMapToInt(unit -> UnitSetShapes.around(neighbours, unit))
                        .filter(assignment::places)
                        .map(assignment::district)
                        .filter(other -> other != district && plan.people[other] > 0)
                        .boxed()
                        .collect(Collectors.toCollection(TreeSet::new))));
  }

  public double of(int district) {
    return funded ? plan.funding[district] / plan.people[district] : plan.value(district);
  }

  public Set<Integer> around(int district) {
    return around.getOrDefault(district, Set.of());
  }

  public double gaps(int district) {
    return around(district).stream().mapToDouble(other -> Math.abs(of(district) - of(other))).sum();
  }

  public double meanGap(int district) {
    return ratio(gaps(district), around(district).size());
  }

  public double index() {
    return ratio(sum(this::meanGap), sum(this::of));
  }

  public double sum(IntToDoubleFunction term) {
    return around.keySet().stream().mapToDouble(term::applyAsDouble).sum();
  }

  public IntStream districts() {
    return around.keySet().stream().mapToInt(Integer::intValue);
  }

  /** What the district's neighbours have per person, taken together. */
  public double nearby(int district) {
    return ratio(
        around(district).stream().mapToDouble(other -> plan.people[other] * of(other)).sum(),
        around(district).stream().mapToDouble(other -> plan.people[other]).sum());
  }

  public double shortfall(int district) {
    return nearby(district) - of(district);
  }

  public static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
