package org.plumbline.search.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.common.ReferencePlans;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.search.PendingMoves;
import org.plumbline.search.SmallStudies;

class ContiguityTrackerTest {
  @Test
  void admitsExactlyTheChangesThatAddNoPiece() {
    int admitted = 0;
    for (int seed = 0; seed < 30; seed++) {
      PlanContext context = SmallStudies.random(seed, 6, 4, 3);
      Random random = new Random(seed);
      int[] plan = context.assignment().toArray();
      long[] allowed = count(context, plan);
      ContiguityTracker contiguity =
          new ContiguityTracker(List.of(ReferencePlans.of(context)), context.assignment());
      for (int step = 0; step < 200; step++) {
        int[] changed = plan.clone();
        PendingMoves change = changeAtRandom(changed, random);
        long[] after = count(context, changed);
        boolean fits =
            IntStream.range(0, 3).allMatch(district -> after[district] <= allowed[district]);

        contiguity.apply(change);
        assertThat(IntStream.range(0, 3).allMatch(district -> contiguity.violation(district) == 0))
            .as("seed %d, step %d", seed, step)
            .isEqualTo(fits);
        if (!fits) {
          contiguity.undo(change);
        }
        plan = fits ? changed : plan;
        admitted += fits ? 1 : 0;
      }
    }
    assertThat(admitted).isBetween(600, 5400);
  }

  private static PendingMoves changeAtRandom(int[] plan, Random random) {
    PendingMoves change = new PendingMoves();
    for (int moves = 1 + random.nextInt(3); change.size() < moves; ) {
      int unit = random.nextInt(plan.length);
      int to = random.nextInt(3);
      if (plan[unit] != Assignment.UNASSIGNED && plan[unit] != to) {
        change.add(unit, plan[unit], to);
        plan[unit] = to;
      }
    }
    return change;
  }

  private static long[] count(PlanContext context, int[] plan) {
    return IntStream.range(0, 3)
        .mapToLong(district -> SmallStudies.pieces(context, new Assignment(plan), district))
        .toArray();
  }
}
