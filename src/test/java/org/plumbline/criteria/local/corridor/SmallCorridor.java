package org.plumbline.criteria.local.corridor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.model.Assignment;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.TestStudy;

/** A small line or ring, with the definitions worked out by brute force and in whole numbers. */
final class SmallCorridor {
  private final int[][] votes;
  private final int[] people;
  private final boolean ring;
  final int sigma;
  final double epsilon;
  final double beta;

  private SmallCorridor(
      int[][] votes, int[] people, boolean ring, int sigma, double epsilon, double beta) {
    this.votes = votes;
    this.people = people;
    this.ring = ring;
    this.sigma = sigma;
    this.epsilon = epsilon;
    this.beta = beta;
  }

  /** One person a unit, in runs that alternate between two sides. */
  static SmallCorridor ofRuns(boolean ring, int sigma, double epsilon, double beta, int... runs) {
    int[] second =
        IntStream.range(0, runs.length)
            .flatMap(run -> IntStream.range(0, runs[run]).map(unit -> run % 2))
            .toArray();
    int[] first = Arrays.stream(second).map(vote -> 1 - vote).toArray();
    int[] people = Arrays.stream(second).map(vote -> 1).toArray();
    return new SmallCorridor(new int[][] {first, second}, people, ring, sigma, epsilon, beta);
  }

  /** Two or three sides in loose runs, with unequal units, empty ones and ones without votes. */
  static SmallCorridor random(Random random) {
    int length = 4 + random.nextInt(10);
    int[][] votes = new int[2 + random.nextInt(4) / 3][length];
    int[] people = new int[length];
    int side = 0;
    for (int unit = 0; unit < length; unit++) {
      side = random.nextInt(3) == 0 ? side : (side + 1) % votes.length;
      people[unit] = random.nextInt(10) == 0 ? 0 : 2 + random.nextInt(4);
      votes[side][unit] = random.nextInt(12) == 0 ? 0 : 3 + random.nextInt(4);
      votes[random.nextInt(votes.length)][unit] += random.nextInt(4) / 3;
    }
    people[0] = 3;
    double epsilon = random.nextInt(1, 5) / 8.0;
    double beta = random.nextInt(3) == 0 ? 0.625 : 0.5;
    return new SmallCorridor(
        votes, people, random.nextBoolean(), 6 + random.nextInt(6), epsilon, beta);
  }

  int sides() {
    return votes.length;
  }

  int length() {
    return people.length;
  }

  TestStudy study(int... plan) {
    TestStudy study =
        TestStudy.assigning(plan)
            .kind(StudyKind.ELECTIONS)
            .people(Arrays.stream(people).asDoubleStream().toArray())
            .corridor(ring)
            .with(
                new Settings.LocalFairness(
                    OptionalDouble.of(epsilon),
                    beta,
                    OptionalDouble.of(sigma),
                    OptionalDouble.empty()));
    for (int side = 0; side < votes.length; side++) {
      study.party("side" + side, Arrays.stream(votes[side]).asDoubleStream().toArray());
    }
    return study;
  }

  boolean fits(int size) {
    return size >= (1 - epsilon) * sigma && size <= (1 + epsilon) * sigma;
  }

  int[] sizes(int[] plan) {
    int[] sizes = new int[Arrays.stream(plan).max().orElseThrow() + 1];
    for (int unit = 0; unit < length(); unit++) {
      sizes[plan[unit]] += people[unit];
    }
    return Arrays.stream(plan).distinct().map(district -> sizes[district]).toArray();
  }

  boolean isBalanced(int[] plan) {
    return Arrays.stream(sizes(plan)).allMatch(this::fits);
  }

  /** Hears of each group, once for each side. */
  interface GroupVisitor {
    void visit(int side, int start, int units, int size, double unhappy);
  }

  void forEachGroup(int[] plan, GroupVisitor visitor) {
    int[] winners = IntStream.range(0, length()).map(unit -> winner(plan, plan[unit])).toArray();
    for (int side = 0; side < votes.length; side++) {
      for (int start = 0; start < length(); start++) {
        int size = 0;
        double unhappy = 0;
        for (int end = start; end < (ring ? start + length() : length()); end++) {
          int unit = end % length();
          if (plan[unit] < 0 || size > 2 * sigma) {
            break;
          }
          int cast = Arrays.stream(votes).mapToInt(column -> column[unit]).sum();
          size += people[unit];
          if (winners[unit] != side && cast > 0) {
            unhappy += (double) people[unit] * votes[side][unit] / cast;
          }
          if (fits(size)) {
            visitor.visit(side, start, end - start + 1, size, unhappy);
          }
        }
      }
    }
  }

  private int winner(int[] plan, int district) {
    int[] totals = new int[votes.length];
    int winner = 0;
    for (int side = 0; side < votes.length; side++) {
      for (int unit = 0; unit < length(); unit++) {
        totals[side] += plan[unit] == district ? votes[side][unit] : 0;
      }
      winner = totals[side] > totals[winner] ? side : winner;
    }
    return winner;
  }

  /** The least β, from a half up, at which the plan has no deviating group. */
  double betaOf(int[] plan) {
    double[] least = {0.5};
    forEachGroup(
        plan,
        (side, start, units, size, unhappy) ->
            least[0] = Math.max(least[0], unhappy > size / 2.0 + 1e-7 ? unhappy / sigma : 0));
    return least[0];
  }

  /** The least β over every balanced partition; empty when none is balanced. */
  OptionalDouble leastBeta() {
    List<int[]> plans = new ArrayList<>();
    for (int origin = 0; origin < (ring ? length() : 1); origin++) {
      addPartitions(origin, 0, 0, new int[length()], plans);
    }
    return plans.stream().mapToDouble(this::betaOf).min();
  }

  private void addPartitions(int origin, int done, int district, int[] plan, List<int[]> plans) {
    if (done == length()) {
      plans.add(plan.clone());
    }
    int size = 0;
    for (int next = done; next < length(); next++) {
      plan[(origin + next) % length()] = district;
      size += people[(origin + next) % length()];
      // A partition of a ring is listed once, from its lowest cut.
      if (fits(size) && (origin + next + 1 < length() || next + 1 == length())) {
        addPartitions(origin, next + 1, district + 1, plan, plans);
      }
    }
  }

  IntervalQueries intervals() {
    Study study = study(new int[length()]).build();
    Assignment plan = study.audited().assignment();
    return new IntervalQueries(
        CorridorSegment.of(study.geography().corridor().orElseThrow(), plan).get(0),
        new Sides(study.units()),
        CellGraph.of(study, plan),
        new DeviationRules(sigma, epsilon, beta, 0));
  }

  int[] planOf(List<Integer> cuts) {
    int[] plan = new int[length()];
    assertThat(cuts.get(cuts.size() - 1) - cuts.get(0)).isEqualTo(length());
    for (int i = 1; i < cuts.size(); i++) {
      for (int position = cuts.get(i - 1); position < cuts.get(i); position++) {
        plan[position % length()] = i - 1;
      }
    }
    return plan;
  }
}
