package org.plumbline.report.map.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.model.Assignment;
import org.plumbline.model.Site;
import org.plumbline.model.Study;

/**
 * One plan as the maps draw it: every unit in one district, and every district with a place for its
 * name.
 */
public final class PlanLayer {
  /** So much of a unit's people go to one district. */
  public record UnitShare(int unit, int district, double share) {}

  private final PlanAudit plan;
  private final Map<String, Integer> indexById = new HashMap<>();
  private final List<UnitShare> parts = new ArrayList<>();
  private final BitSet divided = new BitSet();
  private final Assignment main;
  private final int[] identities;

  PlanLayer(Study study, PlanAudit plan) {
    this.plan = plan;
    for (Site site : plan.sites()) {
      indexById.put(site.id(), indexById.size());
    }
    main = plan.allocation() instanceof Assignment whole ? whole : largestParts(study);
    identities =
        IntStream.range(0, districts()).map(district -> findIdentity(study, district)).toArray();
  }

  /**
   * A unit with nobody in it is in no such allocation, and is drawn where the audited plan has it.
   */
  private Assignment largestParts(Study study) {
    Map<Integer, Map<Integer, Double>> byUnit = new TreeMap<>();
    plan.allocation()
        .forEachPeople(
            study.units(),
            (unit, district, people) -> {
              if (people > 0) {
                byUnit
                    .computeIfAbsent(unit, key -> new TreeMap<>())
                    .merge(district, people, Double::sum);
              }
            });
    int[] largest = study.audited().assignment().toArray();
    byUnit.forEach(
        (unit, people) -> {
          largest[unit] = Collections.max(people.entrySet(), Map.Entry.comparingByValue()).getKey();
          if (people.size() > 1) {
            divided.set(unit);
            double total = people.values().stream().mapToDouble(Double::doubleValue).sum();
            people.forEach(
                (district, count) -> parts.add(new UnitShare(unit, district, count / total)));
          }
        });
    return new Assignment(largest);
  }

  private int findIdentity(Study study, int district) {
    if (plan.counterparts().isEmpty()) {
      return district;
    }
    String counterpart = plan.counterparts().get(plan.sites().get(district).id());
    return counterpart == null ? study.sites().size() + district : index(counterpart).orElseThrow();
  }

  public PlanAudit plan() {
    return plan;
  }

  /** One more than the highest district index. */
  public int districts() {
    return plan.sites().size();
  }

  public OptionalInt index(String districtId) {
    Integer index = indexById.get(districtId);
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /** Each unit's district, or for a divided unit the one that takes most of its people. */
  public Assignment main() {
    return main;
  }

  public boolean keepsUnitsWhole() {
    return plan.allocation() instanceof Assignment;
  }

  /** The parts of the units that go to more than one district, by unit. */
  public List<UnitShare> parts() {
    return parts;
  }

  /** What makes a district the same one in another plan, where it may have another number. */
  public int identity(int district) {
    return district == Assignment.UNASSIGNED ? district : identities[district];
  }

  public boolean placesOtherwise(PlanLayer other, int unit) {
    return identity(main.district(unit)) != other.identity(other.main.district(unit))
        || divided.get(unit)
        || other.divided.get(unit);
  }

  /** A figure for each district, with NaN where there is none. */
  public double[] figures(Function<DistrictMeasures, OptionalDouble> figure) {
    double[] figures = new double[districts()];
    Arrays.fill(figures, Double.NaN);
    for (DistrictMeasures row : plan.measures().byDistrict()) {
      figures[index(row.id()).orElseThrow()] = figure.apply(row).orElse(Double.NaN);
    }
    return figures;
  }
}
