package org.plumbline.measures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.Tally;

/**
 * Duncan's dissimilarity index, the isolation index and Theil's H, computed exactly. They count
 * members of groups only, and leave out an empty group.
 */
final class SegregationIndices {
  private final Tally tally;
  private final int[] districts;
  private final int[] groups;

  private SegregationIndices(Tally tally, int[] districts, int[] groups) {
    this.tally = tally;
    this.districts =
        Arrays.stream(districts).filter(district -> tally.members(district) > 0).toArray();
    this.groups = groups;
  }

  /** Absent unless at least two groups have members. */
  static Optional<Segregation> of(Tally tally, List<String> names, int[] districts) {
    int[] groups = tally.groups();
    if (groups.length < 2) {
      return Optional.empty();
    }
    SegregationIndices indices = new SegregationIndices(tally, districts, groups);
    Map<String, Double> dissimilarity = new LinkedHashMap<>();
    Map<String, Double> isolation = new LinkedHashMap<>();
    for (int group : groups) {
      dissimilarity.put(names.get(group), indices.dissimilarity(group));
      isolation.put(names.get(group), indices.isolation(group));
    }
    return Optional.of(new Segregation(dissimilarity, isolation, indices.theilH()));
  }

  private double dissimilarity(int group) {
    double own = tally.groupTotal(group);
    double others = tally.totalMembers() - own;
    return overDistricts(
            district -> {
              double here = tally.members(district, group);
              return Math.abs(here / own - (tally.members(district) - here) / others);
            })
        / 2;
  }

  private double isolation(int group) {
    return overDistricts(district -> tally.members(district, group) * share(district, group))
        / tally.groupTotal(group);
  }

  private double theilH() {
    double total = tally.totalMembers();
    double within =
        overDistricts(
            district -> tally.members(district) * entropy(group -> share(district, group)));
    return Math.max(0, 1 - within / (total * entropy(group -> tally.groupTotal(group) / total)));
  }

  private double entropy(IntToDoubleFunction shareOfGroup) {
    return Arrays.stream(groups)
        .mapToDouble(shareOfGroup)
        .filter(share -> share > 0)
        .map(share -> -share * StrictMath.log(share))
        .sum();
  }

  private double share(int district, int group) {
    return tally.members(district, group) / tally.members(district);
  }

  private double overDistricts(IntToDoubleFunction term) {
    return Arrays.stream(districts).mapToDouble(term).sum();
  }
}
