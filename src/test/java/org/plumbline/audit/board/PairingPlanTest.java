package org.plumbline.audit.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.Scope;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.model.Study;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

class PairingPlanTest {
  private static final int SCHOOLS = 8;

  /** The gap and the share moved when each listed school pairs with the next. */
  private static double[] gapAndMoved(double[] first, double[] second, int pairs) {
    double all = Arrays.stream(first).sum() + Arrays.stream(second).sum();
    double share = Arrays.stream(first).sum() / all;
    double gap = 0;
    double moved = 0;
    for (int school = 0; school < SCHOOLS; school++) {
      double members = first[school];
      double size = members + second[school];
      if ((pairs >> school & 1) == 1) {
        school++;
        double other = first[school] + second[school];
        moved += 2 * size * other / (size + other);
        members += first[school];
        size += other;
      }
      gap += Math.abs(members - share * size);
    }
    return new double[] {gap / all, moved / all};
  }

  @Test
  void matchesEveryMatchingOfSchoolsAlongARoadAndKeepsTheirSizes() {
    int paired = 0;
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(seed * 7919L);
      double[] first = random.ints(SCHOOLS, 1, 90).asDoubleStream().toArray();
      double[] second = random.ints(SCHOOLS, 1, 90).asDoubleStream().toArray();
      double most = 0.05 + 0.3 * random.nextDouble();
      Study study =
          TestStudy.assigning(IntStream.range(0, SCHOOLS).toArray())
              .corridor(false)
              .group("A", first)
              .group("B", second)
              .with(Leeway.moving(most).pairing().effort(0.01))
              .build();
      double least =
          IntStream.range(0, 1 << (SCHOOLS - 1))
              .filter(pairs -> (pairs & pairs << 1) == 0)
              .mapToObj(pairs -> gapAndMoved(first, second, pairs))
              .filter(result -> result[1] <= most)
              .mapToDouble(result -> result[0])
              .min()
              .orElseThrow();

      Audit audit = Plumbline.audit(study, new Scope(Set.of("parity"), false, true));

      PlanAudit plan = audit.plan(PairingPlan.ID).orElse(audit.audited());
      assertThat(plan.finding(ParityFinding.class).orElseThrow().gap())
          .as("seed %d", seed)
          .isCloseTo(least, within(1e-9));
      assertThat(plan.moved()).isLessThanOrEqualTo(most);
      assertThat(
              plan.measures().byDistrict().stream().mapToDouble(DistrictMeasures::people).toArray())
          .containsExactly(
              IntStream.range(0, SCHOOLS)
                  .mapToDouble(school -> first[school] + second[school])
                  .toArray(),
              within(1e-9));
      paired += plan.computed().isPresent() ? 1 : 0;
    }
    assertThat(paired).isGreaterThan(8);
  }
}
