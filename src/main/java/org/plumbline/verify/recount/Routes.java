package org.plumbline.verify.recount;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.Units;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;

/** How many people go from each district of an earlier plan to each of a later one. */
public final class Routes {
  public record Route(int from, int to) {}

  public final Recount earlier;
  public final Recount later;
  public final Map<Route, Double> people = new LinkedHashMap<>();

  public Routes(Recount earlier, Recount later) {
    this.earlier = earlier;
    this.later = later;
    forEachPeople((unit, to, count) -> people.merge(new Route(from(unit), to), count, Double::sum));
  }

  /** The unit's district in the earlier plan, which is a given one. */
  public int from(int unit) {
    return earlier.terms.assignment().district(unit);
  }

  /** Visits those whom both plans place. */
  public void forEachPeople(Allocation.PeopleVisitor visitor) {
    later.allocation.forEachPeople(
        later.units,
        (unit, to, count) -> {
          if (count > 0 && from(unit) != Assignment.UNASSIGNED) {
            visitor.visit(unit, to, count);
          }
        });
  }

  /**
   * The members of a group or subgroup on each route. The later plan must place people by address.
   */
  public Map<Route, Double> members(String name) {
    Units units = later.units;
    Counts counts = units.groups().names().contains(name) ? units.groups() : units.subgroups();
    int column = counts.names().indexOf(name);
    if (column < 0) {
      throw new Unreadable("the study has no group '" + name + "'");
    }
    Map<Route, Double> members = new LinkedHashMap<>();
    if (counts.equals(units.groups())) {
      later.allocation.forEachMembers(
          units,
          (unit, to, group, count) -> {
            if (group == column && from(unit) != Assignment.UNASSIGNED) {
              members.merge(new Route(from(unit), to), count, Double::sum);
            }
          });
    } else {
      forEachPeople(
          (unit, to, count) ->
              members.merge(
                  new Route(from(unit), to),
                  count / units.people(unit) * counts.at(unit, column),
                  Double::sum));
    }
    return members;
  }

  public double everyone() {
    return people.values().stream().mapToDouble(count -> count).sum();
  }

  /** Requires that these routes pair the districts one to one, so that the most people stay. */
  public void requireBestPairing(PublishedFigures published, Set<Route> pairs) {
    Set<Integer> from = pairs.stream().map(Route::from).collect(Collectors.toSet());
    Set<Integer> to = pairs.stream().map(Route::to).collect(Collectors.toSet());
    if (from.size() < pairs.size() || to.size() < pairs.size()) {
      published.require(false, "pairs two districts with one, or leaves out people who move");
      return;
    }
    // The earlier districts, the later ones, and a vertex at which a change of partners starts or
    // ends.
    int offset = earlier.people.length;
    int ends = offset + later.people.length;
    ExchangeGraph graph = new ExchangeGraph(ends + 1);
    people.forEach(
        (route, count) -> {
          if (pairs.contains(route)) {
            graph.add(offset + route.to, route.from, count);
          } else {
            graph.add(route.from, offset + route.to, -count);
          }
        });
    for (int vertex = 0; vertex < ends; vertex++) {
      if (vertex < offset ? from.contains(vertex) : !to.contains(vertex - offset)) {
        graph.add(vertex, ends, 0);
      } else {
        graph.add(ends, vertex, 0);
      }
    }
    published.require(
        !graph.hasSavingCycle(1e-7 * everyone()),
        "another pairing of the districts would move fewer people");
  }
}
