package org.plumbline.audit.adoptable;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.plumbline.measures.Splits;
import org.plumbline.model.Assignment;
import org.plumbline.model.Footprints;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Regions;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;
import org.plumbline.model.Tolerance;

/** A plan's compactness and its splits of regions, taken from scratch for the limit checks. */
public final class PlanShapes {

  private final Study study;
  private final Assignment plan;

  public PlanShapes(Study study, Assignment plan) {
    this.study = study;
    this.plan = plan;
  }

  /** The Polsby-Popper score of each district that has an area; none where the study has none. */
  Map<Integer, Double> compactness() {
    Map<Integer, Double> scores = new TreeMap<>();
    Optional<Footprints> footprints = study.geography().footprints();
    if (footprints.isPresent()) {
      plan.unitsByDistrict()
          .forEach(
              (district, units) -> {
                double area =
                    Arrays.stream(units).mapToDouble(footprints.get()::squareMetres).sum();
                double outline =
                    Arrays.stream(units)
                        .mapToDouble(
                            unit -> footprints.get().perimeterMetres(unit) - innerBorder(unit))
                        .sum();
                if (area > 0 && outline > 0) {
                  scores.put(district, 4 * Math.PI * area / (outline * outline));
                }
              });
    }
    return scores;
  }

  private double innerBorder(int unit) {
    Neighbours neighbours = study.geography().neighbours().orElseThrow();
    return IntStream.range(0, neighbours.degree(unit))
        .filter(i -> plan.district(neighbours.neighbour(unit, i)) == plan.district(unit))
        .mapToDouble(i -> neighbours.borderMetres(unit, i))
        .sum();
  }

  /** Whether this plan keeps both limits on shape against the audited plan's shapes. */
  public boolean keepsShapesOf(PlanShapes audited) {
    Settings.Alternatives settings = study.settings().alternatives();
    Map<Integer, Double> before = audited.compactness();
    if (!settings.keepShapes() || before.isEmpty()) {
      return true;
    }
    Map<Integer, Double> after = compactness();
    double floor = settings.minCompactness().orElse(Collections.min(before.values()));
    double slack = 1 + Tolerance.FIGURE;
    return after.entrySet().stream()
            .allMatch(
                each ->
                    each.getValue() * slack
                        >= Math.min(floor, before.getOrDefault(each.getKey(), floor)))
        && mean(after) * slack >= 0.9 * mean(before);
  }

  private static double mean(Map<Integer, Double> scores) {
    return scores.values().stream().mapToDouble(score -> score).average().orElse(0);
  }

  /** For each region that is in several districts, its people in each. */
  Map<Integer, Map<Integer, Double>> splitRegions(Regions regions) {
    Map<Integer, Map<Integer, Double>> parts = new TreeMap<>();
    plan.forEachPeople(
        study.units(),
        (unit, district, people) ->
            parts
                .computeIfAbsent(regions.of(unit), first -> new TreeMap<>())
                .merge(district, people, Double::sum));
    parts.remove(Regions.NONE);
    parts.values().removeIf(ofRegion -> ofRegion.size() == 1);
    return parts;
  }

  long smallParts(Regions regions) {
    Tally tally = new Tally(study, plan);
    return splitRegions(regions).values().stream()
        .flatMap(ofRegion -> ofRegion.entrySet().stream())
        .filter(part -> Splits.isSmall(part.getValue(), tally.people(part.getKey())))
        .count();
  }
}
