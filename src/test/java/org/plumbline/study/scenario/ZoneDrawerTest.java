package org.plumbline.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.format.InputException;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;
import org.plumbline.testing.TestStudy;

/** The drawn zones, against every plan of a small grid. */
class ZoneDrawerTest {
  private static final int COLUMNS = 4;
  private static final int UNITS = 12;
  private static final int NEW_SITE = 4;
  private static final Comparator<double[]> IN_ORDER = Arrays::compare;

  /** Four zones grown at random, and a fifth site with none. Trips are whole, so sums are exact. */
  private static SiteChange randomChange(
      Random random, List<Integer> closed, List<Integer> opened) {
    Neighbours grid =
        TestStudy.assigning(new int[UNITS])
            .grid(COLUMNS)
            .build()
            .geography()
            .neighbours()
            .orElseThrow();
    int[] at = random.ints(0, UNITS).distinct().limit(5).toArray();
    int[] plan = new int[UNITS];
    Arrays.fill(plan, -1);
    IntStream.range(0, NEW_SITE).forEach(site -> plan[at[site]] = site);
    while (Arrays.stream(plan).anyMatch(site -> site < 0)) {
      int unit = random.nextInt(UNITS);
      plan[unit] =
          plan[unit] >= 0
              ? plan[unit]
              : plan[grid.neighbour(unit, random.nextInt(grid.degree(unit)))];
    }
    double[][] trips = new double[UNITS][at.length];
    for (int unit = 0; unit < UNITS; unit++) {
      for (int site = 0; site < at.length; site++) {
        int steps =
            Math.abs(unit % COLUMNS - at[site] % COLUMNS)
                + Math.abs(unit / COLUMNS - at[site] / COLUMNS);
        trips[unit][site] = 10 * steps + random.nextInt(10);
      }
    }
    Study study =
        TestStudy.assigning(plan)
            .people(random.ints(UNITS, 1, 30).asDoubleStream().toArray())
            .capacities(random.ints(5, 25, 80).asDoubleStream().toArray())
            .travel(trips)
            .build();
    return new SiteChange(
        study.units(),
        grid,
        study.travel(),
        study.sites(),
        new Assignment(plan),
        closed,
        opened,
        Set.of());
  }

  private static int nearest(SiteChange change, IntStream units, int site) {
    return units
        .boxed()
        .min(Comparator.comparingDouble(unit -> change.trip(unit, site)))
        .orElseThrow();
  }

  /** The sites that the manual lets each unit go to. */
  private static List<List<Integer>> choices(SiteChange change) {
    Assignment before = change.before();
    List<Integer> open =
        IntStream.range(0, NEW_SITE + change.opened().size())
            .boxed()
            .filter(site -> !change.closed().contains(site))
            .toList();
    List<List<Integer>> choices = new ArrayList<>();
    before
        .placed()
        .forEach(
            unit ->
                choices.add(
                    open.contains(before.district(unit)) ? List.of(before.district(unit)) : open));
    if (change.opened().isEmpty()) {
      return choices;
    }
    List<Integer> staying =
        open.stream()
            .filter(site -> site != NEW_SITE)
            .map(site -> nearest(change, Arrays.stream(before.unitsByDistrict().get(site)), site))
            .toList();
    int seed = nearest(change, before.placed().filter(unit -> !staying.contains(unit)), NEW_SITE);
    List<Integer> near =
        Arrays.stream(before.unitsByDistrict().get(before.district(seed)))
            .flatMap(unit -> IntStream.concat(IntStream.of(unit), change.neighbours(unit)))
            .mapToObj(before::district)
            .toList();
    before
        .placed()
        .filter(
            unit ->
                !staying.contains(unit)
                    && open.contains(before.district(unit))
                    && near.contains(before.district(unit)))
        .forEach(unit -> choices.set(unit, List.of(before.district(unit), NEW_SITE)));
    choices.set(seed, List.of(NEW_SITE));
    return choices;
  }

  private static List<Assignment> everyPlan(SiteChange change) {
    List<List<Integer>> choices = choices(change);
    return IntStream.range(0, choices.stream().mapToInt(List::size).reduce(1, Math::multiplyExact))
        .mapToObj(
            code -> {
              int[] plan = new int[UNITS];
              int rest = code;
              for (int unit = 0; unit < UNITS; unit++) {
                plan[unit] = choices.get(unit).get(rest % choices.get(unit).size());
                rest /= choices.get(unit).size();
              }
              return new Assignment(plan);
            })
        .filter(plan -> change.graph().pieces(plan).size() == plan.districts().length)
        .toList();
  }

  /** Overflow, people moved and travel. */
  private static double[] figures(SiteChange change, Assignment plan) {
    double[] figures = new double[3];
    double[] loads = new double[change.sites().size()];
    plan.forEachPeople(
        change.units(),
        (unit, site, people) -> {
          loads[site] += people;
          figures[1] += site == change.before().district(unit) ? 0 : people;
          figures[2] += people * change.trip(unit, site);
        });
    figures[0] =
        IntStream.range(0, loads.length)
            .mapToDouble(
                site ->
                    Math.max(0, loads[site] - change.sites().get(site).capacity().orElseThrow()))
            .sum();
    return figures;
  }

  static Stream<Arguments> changes() {
    return Stream.of(
        Arguments.of(List.of(0), List.of()),
        Arguments.of(List.of(0, 1), List.of()),
        Arguments.of(List.of(), List.of(NEW_SITE)),
        Arguments.of(List.of(0), List.of(NEW_SITE)));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void findsTheBestPlan(List<Integer> closed, List<Integer> opened) {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      SiteChange change = randomChange(random, closed, opened);
      List<Assignment> allowed = everyPlan(change);
      Assignment drawn = ZoneDrawer.draw(change, InputException::new);
      assertThat(allowed).as("trial %d", trial).contains(drawn);
      assertThat(figures(change, drawn))
          .as("trial %d", trial)
          .containsExactly(
              allowed.stream().map(plan -> figures(change, plan)).min(IN_ORDER).orElseThrow());
    }
  }
}
