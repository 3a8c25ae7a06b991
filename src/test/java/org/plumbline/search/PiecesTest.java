package org.plumbline.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;

class PiecesTest {
  @Test
  void admitsExactlyTheChangesThatAddNoPiece() {
    int admitted = 0;
    for (int seed = 0; seed < 30; seed++) {
      Frame frame = SmallStudies.random(seed, 6, 4, 3);
      Random random = new Random(seed);
      int[] plan = frame.assignment().toArray();
      long[] allowed = count(frame, plan);
      Pieces pieces = new Pieces(frame, frame.assignment());
      for (int step = 0; step < 200; step++) {
        int[] changed = plan.clone();
        Change change = changeAtRandom(changed, random);
        long[] after = count(frame, changed);
        boolean fits =
            IntStream.range(0, 3).allMatch(district -> after[district] <= allowed[district]);

        assertThat(pieces.admit(change)).as("seed %d, step %d", seed, step).isEqualTo(fits);
        plan = fits ? changed : plan;
        admitted += fits ? 1 : 0;
      }
    }
    assertThat(admitted).isBetween(600, 5400);
  }

  private static Change changeAtRandom(int[] plan, Random random) {
    Change change = new Change();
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

  private static long[] count(Frame frame, int[] plan) {
    return IntStream.range(0, 3)
        .mapToLong(district -> SmallStudies.pieces(frame, new Assignment(plan), district))
        .toArray();
  }
}
