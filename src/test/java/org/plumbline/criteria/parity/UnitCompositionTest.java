package org.plumbline.criteria.parity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.testing.TestStudy;

class UnitCompositionTest {
  /** Rounding errors of like units add up, instead of cancelling. */
  @Test
  void findsNoComponentInTheRoundingOfAQuarterMillionUnits() {
    int units = 250_000;
    for (int seed = 0; seed < 2; seed++) {
      Random random = new Random(seed);
      TestStudy study = TestStudy.assigning(new int[units]);
      for (int group = 0; group < 4; group++) {
        study.group("g" + group, random.ints(units, 0, 2).asDoubleStream().toArray());
      }
      assertThat(new UnitComposition(study.context()).dimensions()).isEqualTo(3);
    }
  }

  @Test
  void keepsAGroupOfOneInAMillion() {
    TestStudy study =
        TestStudy.assigning(0, 0, 0)
            .group("a", 9e5, 1e5, 5e4)
            .group("b", 1e5, 9e5, 5e4)
            .group("rare", 0, 0, 1);

    assertThat(new UnitComposition(study.context()).dimensions()).isEqualTo(2);
  }
}
