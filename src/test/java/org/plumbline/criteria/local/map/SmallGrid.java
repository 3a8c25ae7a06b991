package org.plumbline.criteria.local.map;

import static org.plumbline.model.StudyKind.ELECTIONS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.model.Study;
import org.plumbline.testing.TestStudy;

/** A random election on a grid so small that every set of units can be tried. */
final class SmallGrid {
  static final int SIDE = 4;
  static final int UNITS = SIDE * SIDE;

  private final double[] people;
  private final double[] unhappy;
  private final DeviationRules rules;

  /** Some units are empty, and most grids have a floor on compactness that bites. */
  SmallGrid(SplittableRandom random) {
    people = random.ints(UNITS, 0, 12).asDoubleStream().toArray();
    unhappy =
        Arrays.stream(people)
            .map(count -> random.nextInt(4) == 0 ? 0 : Math.rint(count * random.nextDouble(0.9)))
            .toArray();
    rules =
        new DeviationRules(
            Arrays.stream(people).sum() / random.nextInt(2, 6),
            random.nextDouble(0.02, 0.3),
            random.nextBoolean() ? 0.5 : random.nextDouble(0.5, 0.7),
            random.nextInt(4) * 0.2);
  }

  DeviatingGroupProblem problem() {
    Study study =
        TestStudy.assigning(new int[UNITS]).kind(ELECTIONS).people(people).grid(SIDE).build();
    return new DeviatingGroupProblem(
        CellGraph.of(study, study.audited().assignment()), unhappy, rules);
  }

  /** A set of units as bits, with the figures that the definition gives it. */
  record Truth(int members, double strength, boolean deviates) {}

  List<Truth> everyGroup() {
    List<Truth> groups = new ArrayList<>();
    for (int members = 1; members < 1 << UNITS; members++) {
      double size = sum(people, members);
      if (Math.abs(size / rules.idealSize() - 1) <= rules.epsilon()
          && isConnected(members)
          && compactness(members) >= rules.minCompactness()) {
        double losers = sum(unhappy, members);
        groups.add(
            new Truth(
                members,
                losers / Math.max(size, rules.idealSize()),
                losers > size / 2 && losers > rules.beta() * rules.idealSize()));
      }
    }
    return groups;
  }

  private static double sum(double[] byUnit, int members) {
    double sum = 0;
    for (int left = members; left != 0; left &= left - 1) {
      sum += byUnit[Integer.numberOfTrailingZeros(left)];
    }
    return sum;
  }

  private static int rightOf(int members) {
    return (members & 0x7777) << 1;
  }

  private static boolean isConnected(int members) {
    int reached = Integer.lowestOneBit(members);
    for (int step = 0; step < UNITS; step++) {
      reached |=
          members
              & (rightOf(reached) | (reached & 0xEEEE) >> 1 | reached << SIDE | reached >> SIDE);
    }
    return reached == members;
  }

  private static double compactness(int members) {
    int area = Integer.bitCount(members);
    int shared =
        Integer.bitCount(members & rightOf(members)) + Integer.bitCount(members & members << SIDE);
    double perimeter = 4 * area - 2 * shared;
    return 4 * Math.PI * area / (perimeter * perimeter);
  }
}
