package org.plumbline.audit.adoptable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.common.Displacement;
import org.plumbline.measures.Measures;
import org.plumbline.measures.PlanMeasurer;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.search.SmallStudies;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class SeatsPlanTest {
  private static PlanAttempt compute(PlanContext context) {
    return SeatsPlan.compute(context, Workers.quiet()).orElseThrow();
  }

  /** Overflow, then the sites outside the band, then the people moved. */
  private static double[] rank(PlanContext context, Assignment plan) {
    Measures measures = PlanMeasurer.measure(context, plan);
    return new double[] {
      measures.overflow().orElseThrow(),
      -measures.inBand().orElseThrow(),
      Displacement.of(context, plan).peopleShare()
    };
  }

  @Test
  void matchesBruteForceInItsOrderOfAimsAndNeverPassesItsBound() {
    int relieved = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed * 7919L);
      PlanContext context =
          TestStudy.assigning(IntStream.range(0, 12).map(unit -> unit % 6 / 2).toArray())
              .grid(6)
              .people(random.ints(12, 1, 12).asDoubleStream().toArray())
              .capacities(random.ints(3, 16, 36).asDoubleStream().toArray())
              .with(Leeway.moving(0.25).anyShapes().keep(0, 2, 5).effort(0.3))
              .context();
      LimitCheck check = new LimitCheck(context);
      double[] best =
          SmallStudies.plansMoving(context, 3).stream()
              .filter(plan -> check.breaches(plan, 0.25).isEmpty())
              .map(plan -> rank(context, plan))
              .min(Arrays::compare)
              .orElseThrow();

      PlanAttempt attempt = compute(context);

      Assignment plan =
          attempt instanceof ComputedPlan found
              ? (Assignment) found.allocation()
              : context.assignment();
      assertThat(rank(context, plan)).as("seed %d", seed).containsExactly(best, within(1e-9));
      if (attempt instanceof ComputedPlan found && found.bound().isPresent()) {
        assertThat(found.bound().get().value()).isBetween(0.0, best[0]);
        relieved++;
      }
    }
    assertThat(relieved).isGreaterThan(2);
  }

  @Test
  void saysWhenThereIsNothingToMendAndIsSilentWithoutCapacities() {
    TestStudy study = TestStudy.assigning(0, 0, 1, 1).corridor(false).with(Leeway.moving(0.5));

    assertThat(SeatsPlan.compute(study.context(), Workers.quiet())).isEmpty();
    assertThat(((Omission) compute(study.capacities(2, 2).context())).reason().key())
        .isEqualTo("board.seats.nothing-to-mend");
  }
}
