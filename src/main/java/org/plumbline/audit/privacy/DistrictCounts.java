package org.plumbline.audit.privacy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.measures.Measures;

/** What may be said of the people in one plan's districts, which are named by id. */
final class DistrictCounts {
  private final Precision precision;
  private final Map<String, DistrictMeasures> byId = new HashMap<>();

  DistrictCounts(Precision precision, Measures exact) {
    this.precision = precision;
    exact.byDistrict().forEach(district -> byId.put(district.id(), district));
  }

  boolean isSmall(String id) {
    DistrictMeasures district = byId.get(id);
    return district == null || precision.isSmall(district.people());
  }

  /** Small counts are absent even when zero, since their absence would otherwise show somebody. */
  Map<String, Double> groups(String id) {
    Map<String, Double> shown = new LinkedHashMap<>();
    double withheld = 0;
    for (Map.Entry<String, Double> group : exact(id).groups().entrySet()) {
      if (precision.isSmall(group.getValue())) {
        withheld += group.getValue();
      } else {
        shown.put(group.getKey(), precision.count(group.getValue()));
      }
    }
    if (precision.nearestMultiple(withheld) > 0) {
      shown.put(DistrictMeasures.WITHHELD, precision.nearestMultiple(withheld));
    }
    return shown;
  }

  /** Whether this share of the district's members of all groups is too few people. */
  boolean isSmall(String id, double share) {
    return precision.isSmall(share * sum(exact(id).groups()));
  }

  /**
   * A share of the members, by rounded counts. For too few people, the share that enough would be.
   */
  OptionalDouble share(String id, double share) {
    double members = sum(exact(id).groups());
    if (precision.isSmall(members)) {
      return OptionalDouble.empty();
    }
    double part = Math.max(precision.minCount(), precision.count(share * members));
    return OptionalDouble.of(Math.min(1, part / sum(groups(id))));
  }

  private DistrictMeasures exact(String id) {
    return Objects.requireNonNull(byId.get(id), id);
  }

  private static double sum(Map<String, Double> counts) {
    return counts.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
