package org.plumbline.study.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.search.ReferencePlan;

/**
 * The part of the map that a {@link SiteChange} touches, with nodes and districts of its own.
 *
 * <p>Each unit in play is a node. So is the whole of each zone that borders on them, which keeps
 * the search small, and makes whatever joins that zone connect to it.
 */
final class ContractedMap {
  private final SiteChange change;
  private final FirstZones first;
  private final Assignment start;

  /** The unit of each node. The nodes after these stand for whole zones. */
  private final int[] units;

  /** The site of each district, ascending. */
  private final int[] sites;

  private final ReferencePlan reference;

  ContractedMap(SiteChange change, FirstZones first) {
    this.change = change;
    this.first = first;
    start = first.plan();
    units = start.placed().filter(first::isInPlay).toArray();
    sites =
        Arrays.stream(units)
            .flatMap(unit -> IntStream.concat(IntStream.of(unit), change.neighbours(unit)))
            .filter(start::places)
            .map(start::district)
            .sorted()
            .distinct()
            .toArray();
    int[] nodeOf = new int[start.units()];
    Arrays.fill(nodeOf, -1);
    List<Integer> districtOf = new ArrayList<>();
    for (int unit : units) {
      nodeOf[unit] = districtOf.size();
      districtOf.add(districtOf(unit));
    }
    Map<Integer, Integer> nodeOfZone = new HashMap<>();
    for (int unit :
        start.placed().filter(each -> nodeOf[each] < 0 && districtOf(each) >= 0).toArray()) {
      if (nodeOfZone.putIfAbsent(districtOf(unit), districtOf.size()) == null) {
        districtOf.add(districtOf(unit));
      }
      nodeOf[unit] = Objects.requireNonNull(nodeOfZone.get(districtOf(unit)));
    }
    reference =
        contract(nodeOf, new Assignment(districtOf.stream().mapToInt(Integer::intValue).toArray()));
  }

  private int districtOf(int unit) {
    return Arrays.binarySearch(sites, start.district(unit));
  }

  private ReferencePlan contract(int[] nodeOf, Assignment nodes) {
    double[] people = new double[nodes.units()];
    start
        .placed()
        .filter(unit -> nodeOf[unit] >= 0)
        .forEach(unit -> people[nodeOf[unit]] += change.units().people(unit));
    List<Neighbours.Border> borders = new ArrayList<>();
    for (int unit : units) {
      change
          .neighbours(unit)
          .filter(start::places)
          .forEach(next -> borders.add(new Neighbours.Border(nodeOf[unit], nodeOf[next], 0)));
    }
    return new ReferencePlan(
        new Neighbours(people.length, borders), node -> people[node], nodes, sites.length);
  }

  /** The first zones, on the nodes. */
  ReferencePlan reference() {
    return reference;
  }

  boolean permits(int node, int district) {
    return node < units.length
        ? first.permits(units[node], sites[district])
        : district == reference.home(node);
  }

  /** A site with no stated capacity has as many seats as it needs. */
  double capacity(int district) {
    return change.sites().get(sites[district]).capacity().orElse(Double.POSITIVE_INFINITY);
  }

  double trip(int node, int district) {
    return node < units.length ? change.trip(units[node], sites[district]) : 0;
  }

  /** Whether the node's people would leave a site that stays open. */
  boolean isMoved(int node, int district) {
    return node < units.length
        && !change.displaces(units[node])
        && change.before().district(units[node]) != sites[district];
  }

  Assignment expand(Assignment nodes) {
    int[] districtOf = start.toArray();
    for (int node = 0; node < units.length; node++) {
      districtOf[units[node]] = sites[nodes.district(node)];
    }
    return new Assignment(districtOf);
  }
}
