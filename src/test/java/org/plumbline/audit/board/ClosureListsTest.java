package org.plumbline.audit.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

class ClosureListsTest {
  /** One unit to a school, of ten children each. The plan closes the first two. */
  private static Closures compare(double... inGroup) {
    int[] baseline = IntStream.range(0, inGroup.length).toArray();
    return ClosureLists.compare(
            TestStudy.assigning(Arrays.stream(baseline).map(site -> Math.max(2, site)).toArray())
                .earlierPlan("today", baseline)
                .group("A", inGroup)
                .group("B", Arrays.stream(inGroup).map(members -> 10 - members).toArray())
                .with(
                    Leeway.moving(0.1)
                        .closable(Arrays.stream(baseline).boxed().toArray(Integer[]::new)))
                .build())
        .orElseThrow();
  }

  /** The six lists have 17, 10, 19, 7, 16 and 9 of 20. */
  @Test
  void triesEveryListWhereTheyAreFew() {
    Closures closures = compare(10, 7, 0, 9);

    assertThat(closures.exact()).isTrue();
    assertThat(closures.lists()).isEqualTo(6);
    assertThat(closures.byGroup().get("A"))
        .isEqualTo(
            new Closures.Standing(0.85, new Closures.Spread(0.35, 0.45, 0.5, 0.85, 0.95), 1 / 6.0));
  }

  /** Half of the schools are all of one group, so about a quarter of the lists are. */
  @Test
  void aSampleAgreesWithTheHypergeometricLaw() {
    Closures closures =
        compare(IntStream.range(0, 400).mapToDouble(site -> site % 2 * 10).toArray());

    assertThat(closures.exact()).isFalse();
    assertThat(closures.byGroup().get("A").shareAbove())
        .isCloseTo(200 * 199 / (400 * 399.0), within(0.008));
  }
}
