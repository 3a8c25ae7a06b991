package org.plumbline.criteria.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Site;
import org.plumbline.model.Study;

/**
 * One plan's districts: the amount per person of each, and which are adjacent. A district with no
 * people is left out, as a neighbour too.
 */
final class DistrictAmounts {
  private final Study study;
  private final double[] people;
  private final double[] amounts;
  private final int[] districts;
  private final int[][] neighbours;

  DistrictAmounts(Study study, Assignment plan) {
    this.study = study;
    people = new double[study.sites().size()];
    double[] funding =
        study.sites().stream().mapToDouble(site -> site.funding().orElse(0)).toArray();
    plan.forEachPeople(
        study.units(),
        (unit, district, count) -> {
          people[district] += count;
          funding[district] += study.units().funding(unit);
        });
    districts = IntStream.range(0, people.length).filter(this::has).toArray();
    amounts = new double[people.length];
    boolean funded = study.hasFunding();
    for (int district : districts) {
      amounts[district] =
          funded
              ? funding[district] / people[district]
              : study.sites().get(district).value().orElseThrow();
    }
    neighbours = findNeighbours(plan, study.geography().neighbours().orElseThrow());
  }

  private int[][] findNeighbours(Assignment plan, Neighbours links) {
    List<Set<Integer>> found =
        Stream.<Set<Integer>>generate(TreeSet::new).limit(people.length).toList();
    plan.forEachPeople(
        study.units(),
        (unit, district, count) -> {
          for (int i = 0; i < links.degree(unit); i++) {
            int other = plan.district(links.neighbour(unit, i));
            if (other != district
                && other != Assignment.UNASSIGNED
                && has(district)
                && has(other)) {
              found.get(district).add(other);
            }
          }
        });
    return found.stream()
        .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  /** The districts that have people, ascending. */
  IntStream districts() {
    return Arrays.stream(districts);
  }

  boolean has(int district) {
    return people[district] > 0;
  }

  Site site(int district) {
    return study.sites().get(district);
  }

  double people(int district) {
    return people[district];
  }

  double amount(int district) {
    return amounts[district];
  }

  IntStream neighbours(int district) {
    return Arrays.stream(neighbours[district]);
  }

  int degree(int district) {
    return neighbours[district].length;
  }

  /** The amount per person over the people of these districts together; zero for none. */
  double pooledAmount(IntStream some) {
    int[] pool = some.toArray();
    double everyone = Arrays.stream(pool).mapToDouble(this::people).sum();
    double total = Arrays.stream(pool).mapToDouble(each -> people[each] * amounts[each]).sum();
    return everyone > 0 ? total / everyone : 0;
  }
}
