package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

/** Small studies are full of ties, zeros and sweeps, on which a sentence or a chart can break. */
class RandomPagesTest {
  private static final int UNITS = 8;
  private static final int DISTRICTS = 3;
  private static final List<StudyKind> KINDS = List.of(StudyKind.values());

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyFigureOnEveryPageIsANumber(int seed) {
    Audit audit = Plumbline.audit(study(new Random(seed), KINDS.get(seed % KINDS.size())));

    assertThat(Examples.pages(audit, List.of(), Locale.ROOT).values())
        .allSatisfy(
            html -> {
              assertThat(html.replaceAll("(?s)<script.*?</script>", ""))
                  .doesNotContain("NaN", "Infinity", "∞");
              assertThat(Examples.text(html)).doesNotContain("null", "{", "[", " .");
            });
  }

  static Study study(Random random, StudyKind kind) {
    double[][] costs = new double[UNITS][];
    Arrays.setAll(costs, unit -> counts(random, DISTRICTS, 3));
    TestStudy study =
        TestStudy.assigning(plan(random))
            .kind(kind)
            .group("A", counts(random, UNITS, 3))
            .group("B", counts(random, UNITS, 9))
            .values(counts(random, DISTRICTS, 3))
            .capacities(counts(random, DISTRICTS, 20))
            .funding(counts(random, UNITS, 3))
            .travel(costs)
            .with(Leeway.moving(0.5).minUnits(random.nextInt(2)).effort(0.01));
    for (int other = random.nextInt(6); other > 0; other--) {
      study.earlierPlan("plan" + other, plan(random));
    }
    if (kind == StudyKind.ELECTIONS) {
      study
          .party("P", counts(random, UNITS, 3))
          .party("Q", counts(random, UNITS, 3))
          .ensemblePlans(20);
    }
    return (random.nextBoolean() ? study.grid(4) : study.corridor(random.nextBoolean())).build();
  }

  /** The last district is always in use, so that every site has its row. */
  private static int[] plan(Random random) {
    int[] districts = random.ints(UNITS, 0, DISTRICTS).sorted().toArray();
    districts[UNITS - 1] = DISTRICTS - 1;
    return districts;
  }

  private static double[] counts(Random random, int length, int bound) {
    return random.ints(length, 0, bound).asDoubleStream().toArray();
  }
}
