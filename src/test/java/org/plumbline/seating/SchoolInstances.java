package org.plumbline.seating;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.plumbline.testing.TestStudy;

/** Random school studies, and the instances of Procaccia, Robinson and Tucker-Foltz. */
public final class SchoolInstances {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private SchoolInstances() {}

  /** One person a unit, dealt to the groups in turn or at random, with a few spare seats. */
  public static TestStudy random(Random random, int persons, int sites, int groups) {
    int[] plan =
        IntStream.range(0, persons)
            .map(unit -> unit < sites ? unit : random.nextInt(sites))
            .toArray();
    double nearby = (0.5 + 2.5 * random.nextDouble()) / sites;
    double[][] costs = new double[persons][sites];
    double[][] members = new double[groups][persons];
    double[] capacities = random.doubles(sites).map(draw -> draw < 0.3 ? 1 : 0).toArray();
    boolean evenly = random.nextBoolean();
    for (int unit = 0; unit < persons; unit++) {
      Arrays.setAll(costs[unit], site -> random.nextDouble() < nearby ? 1 : FAR);
      costs[unit][plan[unit]] = 1;
      capacities[plan[unit]]++;
      int group = evenly || unit < groups ? unit % groups : random.nextInt(groups + 1);
      if (group < groups) {
        members[group][unit] = 1;
      }
    }
    TestStudy study =
        TestStudy.assigning(plan)
            .people(random.doubles(persons).map(draw -> 1).toArray())
            .values(
                random.doubles(sites).map(draw -> Math.floor(draw * draw * 1000) / 100).toArray())
            .capacities(capacities)
            .travel(costs)
            .reach(1);
    IntStream.range(0, groups).forEach(group -> study.group("g" + group, members[group]));
    return study;
  }

  /**
   * Theorem 1: three groups and three schools of one size, valued 1, 1 and 0. The first group
   * cannot reach the last school.
   */
  public static TestStudy theoremOne(int size) {
    return TestStudy.assigning(0, 1, 2)
        .group("g0", size, 0, 0)
        .group("g1", 0, size, 0)
        .group("g2", 0, 0, size)
        .values(1, 1, 0)
        .travel(new double[][] {{1, 1, FAR}, {1, 1, 1}, {1, 1, 1}})
        .reach(1);
  }

  /**
   * Theorem 2: for each two groups, a ring of one-seat schools valued 1 and 0 in turn, with the two
   * groups' pupils in turn between them. The plan gives the first of the two all the good schools.
   */
  public static TestStudy theoremTwo(int rings, int length) {
    int[] groupOf =
        IntStream.range(0, rings * length).map(unit -> unit / length * 2 + unit % 2).toArray();
    return rings(
        length,
        groupOf,
        IntStream.range(0, groupOf.length).mapToDouble(site -> 1 - site % 2).toArray());
  }

  /** Rings of one-seat schools, in which each pupil can reach their own school and the next. */
  public static TestStudy rings(int length, int[] groupOf, double[] values) {
    int persons = groupOf.length;
    double[][] costs = new double[persons][persons];
    for (int unit = 0; unit < persons; unit++) {
      Arrays.fill(costs[unit], FAR);
      costs[unit][unit] = 1;
      costs[unit][unit / length * length + (unit + 1) % length] = 1;
    }
    TestStudy study =
        TestStudy.assigning(IntStream.range(0, persons).toArray())
            .values(values)
            .travel(costs)
            .reach(1);
    Arrays.stream(groupOf)
        .distinct()
        .sorted()
        .forEach(
            group ->
                study.group(
                    "g" + group,
                    Arrays.stream(groupOf).mapToDouble(of -> of == group ? 1 : 0).toArray()));
    return study;
  }
}
