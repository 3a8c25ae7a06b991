package org.plumbline.study.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Site;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;

/**
 * Sites to close and to open in a plan.
 *
 * @param sites with the capacities that they have after the change
 * @param fixed units that the study itself has placed, and that stay
 */
record SiteChange(
    Units units,
    Neighbours graph,
    Optional<Travel> travel,
    List<Site> sites,
    Assignment before,
    List<Integer> closed,
    List<Integer> opened,
    Set<Integer> fixed) {
  boolean displaces(int unit) {
    return closed.contains(before.district(unit));
  }

  /** Infinite where there is no route; zero throughout a study with no travel. */
  double trip(int unit, int site) {
    return travel.isPresent() ? travel.get().cost(unit, site) : 0;
  }

  /** Of these units, the inhabited one nearest to the site, or the nearest if none is inhabited. */
  Optional<Integer> nearest(IntStream candidates, int site) {
    return candidates
        .boxed()
        .min(
            Comparator.<Integer, Boolean>comparing(unit -> units.people(unit) == 0)
                .thenComparingDouble(unit -> trip(unit, site)));
  }

  IntStream neighbours(int unit) {
    return IntStream.range(0, graph.degree(unit)).map(i -> graph.neighbour(unit, i));
  }
}
