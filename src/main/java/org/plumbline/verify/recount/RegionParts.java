package org.plumbline.verify.recount;

import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.Regions;

/** The people in each pair of a region and a district, under a plan that places by address. */
public final class RegionParts {
  private static final double SMALL_SHARE = 0.15;

  private final Recount plan;
  private final Map<Integer, Map<Integer, Double>> byRegion = new TreeMap<>();

  public RegionParts(Recount plan, Regions regions) {
    this.plan = plan;
    plan.allocation.forEachPeople(
        plan.units,
        (unit, district, people) ->
            byRegion
                .computeIfAbsent(regions.of(unit), any -> new TreeMap<>())
                .merge(district, people, Double::sum));
    byRegion.remove(Regions.NONE);
  }

  public boolean isSplit(int region) {
    return byRegion.getOrDefault(region, Map.of()).size() > 1;
  }

  public int split() {
    return (int) byRegion.keySet().stream().filter(this::isSplit).count();
  }

  public int parts() {
    return byRegion.values().stream().mapToInt(Map::size).sum();
  }

  public int smallParts() {
    return (int)
        byRegion.values().stream()
            .filter(parts -> parts.size() > 1)
            .flatMap(parts -> parts.entrySet().stream())
            .filter(part -> part.getValue() < SMALL_SHARE * plan.people[part.getKey()] * (1 - 1e-9))
            .count();
  }
}
