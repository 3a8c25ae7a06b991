package org.plumbline.audit.adoptable;

import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;

/** The counts of a plan that its limits are about, taken from scratch. */
final class LimitCounts {
  private final Tally tally;
  private final int[] units;
  private final int[] pieces;
  private long cutEdges;

  LimitCounts(Study study, Assignment plan) {
    tally = new Tally(study, plan);
    units = new int[study.sites().size()];
    pieces = new int[units.length];
    Neighbours neighbours = study.geography().neighbours().orElseThrow();
    UnionFind<Integer> joined = new UnionFind<>(Set.of());
    plan.forEachPeople(
        study.units(),
        (unit, district, people) -> {
          units[district]++;
          pieces[district]++;
          joined.addElement(unit);
          for (int i = 0;
              i < neighbours.degree(unit) && neighbours.neighbour(unit, i) < unit;
              i++) {
            int earlier = neighbours.neighbour(unit, i);
            if (plan.district(earlier) != district) {
              cutEdges += plan.places(earlier) ? 1 : 0;
            } else if (!joined.inSameSet(unit, earlier)) {
              joined.union(unit, earlier);
              pieces[district]--;
            }
          }
        });
  }

  double people(int district) {
    return tally.people(district);
  }

  int units(int district) {
    return units[district];
  }

  int pieces(int district) {
    return pieces[district];
  }

  long cutEdges() {
    return cutEdges;
  }
}
