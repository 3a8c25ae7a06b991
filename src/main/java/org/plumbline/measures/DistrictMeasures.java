package org.plumbline.measures;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One district's figures under one plan. A map is empty where the study has no such counts.
 *
 * @param sizeDeviation signed: positive when the district is larger than the mean
 * @param use people over capacity
 */
public record DistrictMeasures(
    String id,
    String name,
    int units,
    double people,
    double sizeDeviation,
    Map<String, Double> groups,
    Map<String, Double> votes,
    Optional<String> winner,
    OptionalDouble capacity,
    OptionalDouble enrolment,
    OptionalDouble use,
    OptionalDouble walkers,
    OptionalDouble value,
    OptionalDouble fundingPerPerson,
    OptionalDouble meanTravel,
    OptionalInt pieces,
    OptionalDouble polsbyPopper,
    OptionalDouble reock,
    OptionalDouble convexHull) {

  /** In a public copy's {@code groups}, the key of the sum of the counts that are withheld. */
  public static final String WITHHELD = "(withheld)";

  /**
   * The group's share of the district's members of all groups; absent where it has none, or where
   * the count is withheld.
   */
  public OptionalDouble groupShare(String group) {
    return groups.containsKey(group)
        ? share(groups, group, groups.keySet())
        : OptionalDouble.empty();
  }

  /** The party's share of the votes cast for {@code parties}; absent where there are none. */
  public OptionalDouble voteShare(String party, Collection<String> parties) {
    return share(votes, party, parties);
  }

  private static OptionalDouble share(
      Map<String, Double> counts, String part, Collection<String> whole) {
    double total = whole.stream().mapToDouble(name -> counts.getOrDefault(name, 0.0)).sum();
    return total > 0
        ? OptionalDouble.of(counts.getOrDefault(part, 0.0) / total)
        : OptionalDouble.empty();
  }
}
