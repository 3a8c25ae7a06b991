package org.plumbline.criteria.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.audit.adoptable.Limits;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.StudyKind;
import org.plumbline.search.DistrictSizes;
import org.plumbline.search.SmallStudies;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

class GreedyPlanTest {
  private static PlanAttempt greedy(PlanContext context) {
    return new SpatialEvaluator(context).yardsticks().get(0);
  }

  private static TestStudy row(int minUnits, int maxUnits, int... plan) {
    return TestStudy.assigning(plan)
        .kind(StudyKind.FUNDING)
        .corridor(false)
        .with(Leeway.moving(0).minUnits(minUnits).maxUnits(maxUnits));
  }

  @Test
  void skipsTheFurthestDistrictWhenItHasNoMove() {
    ComputedPlan plan =
        (ComputedPlan) greedy(row(1, 9, 0, 1, 1, 1).funding(90, 10, 20, 20).context());

    assertThat(((Assignment) plan.allocation()).toArray()).containsExactly(0, 0, 0, 1);
  }

  @Test
  void mergesOnlyWhenAllowedAndSaysSo() {
    ComputedPlan plan = (ComputedPlan) greedy(row(0, 2, 0, 1, 2).funding(35, 5, 20).context());

    assertThat(((Assignment) plan.allocation()).toArray()).containsExactly(1, 1, 2);
    assertThat(plan.caveats())
        .extracting(Message::text)
        .containsExactly("One district ceases to exist: d0 (merged into d1).");
    assertThat(greedy(row(1, 2, 0, 1, 2).funding(35, 5, 20).context()))
        .isInstanceOf(Omission.class);
  }

  @Test
  void keepsDistrictsWholeAndInSizeAndEndsItsCurveAtItsPlan() {
    int plans = 0;
    for (int seed = 0; seed < 30; seed++) {
      PlanContext context = SmallStudies.random(seed, 10, 6, 5);
      if (greedy(context) instanceof ComputedPlan computed) {
        plans++;
        Assignment plan = (Assignment) computed.allocation();
        DistrictSizes sizes = new Limits(context).problem().sizes();
        for (int district : context.assignment().districts()) {
          assertThat(SmallStudies.pieces(context, plan, district))
              .isLessThanOrEqualTo(SmallStudies.pieces(context, context.assignment(), district));
          assertThat((int) Arrays.stream(plan.toArray()).filter(each -> each == district).count())
              .isBetween(sizes.fewestUnits(district), sizes.mostUnits(district));
        }
        List<ComputedPlan.CurvePoint> curve = computed.curve();
        assertThat(curve)
            .isSortedAccordingTo(Comparator.comparingDouble(ComputedPlan.CurvePoint::moved))
            .isSortedAccordingTo(Comparator.comparingDouble(point -> -point.value()));
        assertThat(curve.get(curve.size() - 1).value())
            .isCloseTo(
                new SpatialEvaluator(context).evaluate(plan).headline().orElseThrow().value(),
                within(1e-9));
      }
    }
    assertThat(plans).isGreaterThan(20);
  }
}
