package org.plumbline.search.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.audit.adoptable.Limits;
import org.plumbline.model.PlanContext;
import org.plumbline.model.StudyKind;
import org.plumbline.search.SmallStudies;
import org.plumbline.search.bound.LinearCost.Combination;
import org.plumbline.search.bound.LinearCost.Form;
import org.plumbline.search.bound.LinearCost.Term;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

class LagrangianRelaxationTest {
  @Test
  void splitsTheLastUnitThatTheBudgetAllows() {
    // A quarter of the 40 people may move, so half of the unit of 20: ten members, at 0.1 each.
    PlanContext context =
        TestStudy.assigning(0, 0, 1, 1)
            .kind(StudyKind.FUNDING)
            .corridor(false)
            .group("A", 0, 20, 0, 0)
            .group("B", 10, 0, 5, 5)
            .with(Leeway.moving(0.25))
            .context();
    LinearCost cost =
        new LinearCost(
            Combination.LARGEST,
            List.of(new Form(3, List.of(new Term(1, 0, -0.1)))),
            context.study().units().groups(),
            40);

    assertThat(cost.lowerBound(new Limits(context).problem())).isCloseTo(2, within(1e-9));
  }

  @Test
  void ascentComesNearTheLinearProgramAndNeverPassesIt() {
    for (int seed = 0; seed < 12; seed++) {
      PlanContext context = SmallStudies.random(seed, 10, 6, 4);
      for (Combination combination : Combination.values()) {
        LagrangianRelaxation relaxation =
            new LagrangianRelaxation(
                new LinearCost(
                    combination,
                    forms(new Random(seed)),
                    context.study().units().groups(),
                    context.tally().totalMembers()),
                new Limits(context).problem());
        double[] starts = relaxation.cost().forms().stream().mapToDouble(Form::start).toArray();
        double start =
            combination == Combination.LARGEST
                ? Arrays.stream(starts).max().orElseThrow()
                : Arrays.stream(starts).sum();
        double exact = relaxation.bound(SimplexMultipliers.find(relaxation).orElseThrow());

        assertThat(exact).isLessThan(start);
        assertThat(relaxation.bound(new SubgradientAscent(relaxation).run()))
            .as("seed %d, %s", seed, combination)
            .isBetween(exact - 0.02 * (start - exact), exact + 1e-7);
      }
    }
  }

  private static List<Form> forms(Random random) {
    return IntStream.range(0, 3)
        .mapToObj(
            group ->
                new Form(
                    50 + 20 * random.nextDouble(),
                    IntStream.range(0, 4)
                        .mapToObj(district -> new Term(district, group, random.nextDouble()))
                        .toList()))
        .toList();
  }
}
