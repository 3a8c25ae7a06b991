package org.plumbline.criteria.proportionality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Units;
import org.plumbline.seating.AllocationChecks;
import org.plumbline.seating.SchoolInstances;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.solver.LinearProgram;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class IdealMaxMinTest {
  @Test
  void theBoundIsTheWholeProgramsValueAndThePlanIsWholeAndWithinSeats() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      PlanContext context = SchoolInstances.random(random, 60, 8, 2 + trial % 4).context();
      ProportionalityEvaluator evaluator = new ProportionalityEvaluator(context, Workers.quiet());
      UtilityRanges ranges = new UtilityRanges(SeatingProblem.of(context), Workers.quiet());

      ComputedPlan plan = (ComputedPlan) new IdealMaxMin(ranges).compute(Workers.quiet());

      AllocationChecks.placesEveryoneWithinReach(context, plan.allocation());
      AllocationChecks.isWhole(plan.allocation());
      assertThat(AllocationChecks.aboveSeats(context, plan.allocation())).isZero();
      double bound = plan.bound().orElseThrow().value();
      assertThat(bound).isCloseTo(wholeProgram(context, ranges), within(1e-6));
      double lowest = evaluator.evaluate(plan.allocation()).lowestPosition();
      assertThat(lowest).isBetween(evaluator.finding().lowestPosition(), bound);
      assertThat(plan.caveats().isEmpty()).isEqualTo(bound - lowest <= 0.001);
    }
  }

  /** One variable for each person and site. */
  private static double wholeProgram(PlanContext context, UtilityRanges ranges) {
    Units units = context.study().units();
    LinearProgram program = new LinearProgram();
    int lowest = program.addVariable(0, 1, -1);
    int groups = units.groups().size();
    for (int group = 0; group < groups; group++) {
      program.addTerm(
          program.addRow(ranges.worst(group), LinearProgram.INFINITY), lowest, -ranges.span(group));
    }
    Arrays.stream(context.sites()).forEach(site -> program.addRow(0, context.seats(site)));
    for (int unit = 0; unit < units.count(); unit++) {
      int seated = program.addRow(1, 1);
      for (int site : context.reachable(unit)) {
        int variable = program.addVariable(0, 1, 0);
        program.addTerm(seated, variable, 1);
        program.addTerm(groups + site, variable, 1);
        for (int group = 0; group < groups; group++) {
          program.addTerm(
              group, variable, units.groups().at(unit, group) * ranges.problem().value(site));
        }
      }
    }
    return -program.minimise().orElseThrow().objective();
  }

  @Test
  void isLeftOutWhenNobodyCanGain() {
    PlanContext context =
        TestStudy.assigning(0, 1).group("a", 3, 0).group("b", 0, 3).values(5, 5).context();

    assertThat(new ProportionalityEvaluator(context, Workers.quiet()).yardsticks().get(1))
        .isInstanceOf(Omission.class);
  }
}
