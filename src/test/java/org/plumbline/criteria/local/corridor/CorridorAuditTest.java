package org.plumbline.criteria.local.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.model.Assignment;
import org.plumbline.work.Workers;

class CorridorAuditTest {
  @Test
  void agreesWithEveryIntervalTriedByBruteForce() {
    Random random = new Random(1);
    Workers workers = Workers.quiet();
    Set<Verdict> verdicts = new HashSet<>();
    for (int trial = 0; trial < 400; trial++) {
      SmallCorridor corridor = SmallCorridor.random(random);
      int[] plan = new int[corridor.length()];
      for (int unit = 1; unit < plan.length; unit++) {
        plan[unit] = random.nextInt(15) == 0 ? Assignment.UNASSIGNED : unit / 3;
      }
      double[][] strongest = new double[corridor.sides()][corridor.length()];
      corridor.forEachGroup(
          plan,
          (side, start, units, size, unhappy) -> {
            for (int position = start; position < start + units; position++) {
              int unit = position % corridor.length();
              double strength = unhappy / Math.max(size, corridor.sigma);
              strongest[side][unit] = Math.max(strongest[side][unit], strength);
            }
          });

      LocalFinding finding =
          (LocalFinding)
              new LocalCriterion().evaluator(corridor.study(plan).context(), workers).finding();

      boolean fair = corridor.betaOf(plan) <= corridor.beta + 1e-7;
      assertThat(finding.verdict()).isEqualTo(fair ? Verdict.HOLDS : Verdict.VIOLATED);
      assertThat(finding.exact()).isTrue();
      for (int side = 0; side < strongest.length; side++) {
        List<Double> layer = finding.layer().strongest().get("side" + side);
        assertThat(layer.stream().mapToDouble(Double::doubleValue).toArray())
            .containsExactly(strongest[side], within(1e-9));
        assertThat(finding.strengthBySide().get("side" + side)).isEqualTo(Collections.max(layer));
      }
      verdicts.add(finding.verdict());
    }
    assertThat(verdicts).containsExactlyInAnyOrder(Verdict.HOLDS, Verdict.VIOLATED);
  }
}
