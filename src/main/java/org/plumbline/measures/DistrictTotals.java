package org.plumbline.measures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Study;
import org.plumbline.model.Units;

/** Each district's number of units, votes and funding. Split units count pro rata. */
final class DistrictTotals {
  private final Units source;
  private final List<String> parties;
  private final int[] units;
  private final double[][] votes;
  private final double[] funding;

  DistrictTotals(Study study, Allocation allocation) {
    source = study.units();
    // Nothing says how a unit's votes divide among its groups.
    parties = allocation instanceof GroupAllocation ? List.of() : source.votes().names();
    units = new int[study.sites().size()];
    votes = new double[units.length][parties.size()];
    funding = new double[units.length];
    if (allocation instanceof Assignment whole) {
      whole.forEachPeople(source, (unit, district, people) -> add(unit, district, 1));
    } else {
      addParts(allocation instanceof SplitAssignment split ? split.parts() : partsOf(allocation));
    }
  }

  private List<SplitAssignment.UnitShare> partsOf(Allocation allocation) {
    double[] placed = new double[source.count()];
    allocation.forEachPeople(source, (unit, district, people) -> placed[unit] += people);
    List<SplitAssignment.UnitShare> parts = new ArrayList<>();
    allocation.forEachPeople(
        source,
        (unit, district, people) -> {
          if (people > 0) {
            parts.add(new SplitAssignment.UnitShare(unit, district, people / placed[unit]));
          }
        });
    return parts;
  }

  /** A unit counts once in a district, however many of its parts go there. */
  private void addParts(List<SplitAssignment.UnitShare> parts) {
    Map<Long, Double> shares = new LinkedHashMap<>();
    for (SplitAssignment.UnitShare part : parts) {
      if (part.share() > 0) {
        shares.merge(
            (long) part.unit() * units.length + part.district(), part.share(), Double::sum);
      }
    }
    shares.forEach(
        (pair, share) -> add((int) (pair / units.length), (int) (pair % units.length), share));
  }

  private void add(int unit, int district, double share) {
    units[district]++;
    funding[district] += share * source.funding(unit);
    for (int party = 0; party < parties.size(); party++) {
      votes[district][party] += share * source.votes().at(unit, party);
    }
  }

  /** The districts that hold any part of a unit, ascending. */
  int[] districts() {
    return IntStream.range(0, units.length).filter(district -> units[district] > 0).toArray();
  }

  int units(int district) {
    return units[district];
  }

  /** Empty when votes cannot be counted by district. */
  List<String> parties() {
    return parties;
  }

  double[] votes(int district) {
    return votes[district];
  }

  double funding(int district) {
    return funding[district];
  }
}
