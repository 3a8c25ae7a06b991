package org.plumbline.criteria.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.map.MapAudit;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.StudyKind;
import org.plumbline.search.Counterexamples;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class DeviatingGroupCacheTest {
  /** With almost no effort, the audit's own search misses the strongest groups. */
  @Test
  void aGroupFoundWhileImprovingAPlanCountsInItsAudit() {
    int side = 40;
    SplittableRandom random = new SplittableRandom(1);
    int[] plan = IntStream.range(0, side * side).map(unit -> unit / side / 10).toArray();
    double[] losers = random.doubles(plan.length, 0, 4.9).toArray();
    PlanContext context =
        TestStudy.assigning(plan)
            .kind(StudyKind.ELECTIONS)
            .grid(side)
            .party("A", losers)
            .party("B", Arrays.stream(losers).map(votes -> 10 - votes).toArray())
            .with(Leeway.moving(0.1).effort(1e-4))
            .context();
    DeviatingGroupCache cache = new DeviatingGroupCache(context.study(), Workers.quiet());
    DeviationRules rules = cache.rulesFor(context.assignment());
    plan[0] = 1;
    Assignment computed = new Assignment(plan);
    CandidatePool unaided = cache.results(computed, rules, Counterexamples.NONE).get(0).pool();
    CandidatePool thorough = unaided.copy();
    MapAudit.search(thorough, 1_000_000, random);
    assertThat(thorough.strength()).isGreaterThan(unaided.strength());

    Counterexamples known = Counterexamples.of(Stream.of(thorough.leading(1).get(0).cells()));
    assertThat(cache.results(computed, rules, known).get(0).pool().strength())
        .isEqualTo(thorough.strength());
    assertThat(cache.results(computed, rules, Counterexamples.NONE).get(0).pool().strength())
        .as("an earlier question changes no later answer")
        .isEqualTo(unaided.strength());
  }
}
