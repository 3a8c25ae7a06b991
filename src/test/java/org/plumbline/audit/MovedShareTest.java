package org.plumbline.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;
import org.plumbline.testing.TestStudy;

class MovedShareTest {
  @Test
  void unitThatOnlyOnePlanPlacesCountsAsMoved() {
    Study study = TestStudy.assigning(0, 0, 1, -1, -1).people(1, 2, 4, 8, 16).build();

    double moved =
        MovedShare.share(
            study.units(),
            study.audited().assignment(),
            new Assignment(new int[] {0, 1, -1, 1, -1}),
            IntUnaryOperator.identity());

    assertThat(moved).isEqualTo(14.0 / 15);
  }

  @Test
  void counterpartsMoveAsFewAsTheBestRenumbering() {
    Random random = new Random(1);
    int[][] renumberings = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    for (int trial = 0; trial < 100; trial++) {
      Study study =
          TestStudy.assigning(random.ints(9, 0, 3).toArray())
              .people(random.doubles(9).toArray())
              .build();
      Assignment audited = study.audited().assignment();
      Assignment other = new Assignment(random.ints(9, 0, 3).toArray());
      double least =
          Arrays.stream(renumberings)
              .mapToDouble(
                  to -> MovedShare.share(study.units(), audited, other, district -> to[district]))
              .min()
              .orElseThrow();

      Map<Integer, Integer> matched = DistrictMatching.match(study.units(), audited, other);

      assertThat(
              MovedShare.share(
                  study.units(), audited, other, district -> matched.getOrDefault(district, -1)))
          .isCloseTo(least, within(1e-12));
    }
  }
}
