package org.plumbline.criteria.local.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.testing.Cracked.SIDE;
import static org.plumbline.testing.Cracked.UNITS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.plumbline.audit.adoptable.AdoptablePlans;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.criteria.local.definition.Winners;
import org.plumbline.criteria.local.map.MapAudit;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.search.Objective;
import org.plumbline.testing.Cracked;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

class LocalGoalTest {

  private static double[] votes(SplittableRandom random) {
    return random.ints(UNITS, 0, 4).asDoubleStream().toArray();
  }

  /** Three parties with small counts, so that ties and changes of winner are common. */
  @Test
  void theObjectiveFollowsTheDefinitionThroughAnyMoves() {
    SplittableRandom random = new SplittableRandom(1);
    Study study =
        TestStudy.assigning(Cracked.stripes())
            .grid(SIDE)
            .people(random.doubles(UNITS, 8, 12).toArray())
            .party("A", votes(random))
            .party("B", votes(random))
            .party("C", votes(random))
            .build();
    Assignment audited = study.audited().assignment();
    Sides sides = new Sides(study.units());
    CellGraph graph = CellGraph.of(study, audited);
    DeviationRules rules = new DeviationRules(120, 0.2, 0.5, 0);
    List<KnownCandidates> known = new ArrayList<>();
    for (int side = 0; side < sides.count(); side++) {
      CandidatePool found =
          new CandidatePool(
              new DeviatingGroupProblem(graph, new Winners(sides, audited).unhappy(side), rules));
      MapAudit.search(found, 20_000, random);
      known.add(new KnownCandidates(sides, side, rules, found.leading(5)));
    }
    Objective objective = new StrengthObjective(sides, audited, known, 0.5);
    int[] plan = Cracked.stripes();

    for (int step = 0; step < 500; step++) {
      for (int unit : random.ints(1 + step % 3, 0, UNITS).toArray()) {
        int to = (plan[unit] + random.nextInt(1, 3)) % 3;
        objective.move(unit, plan[unit], to);
        plan[unit] = to;
      }
      double strongest = 0;
      for (int side = 0; side < sides.count(); side++) {
        DeviatingGroupProblem problem =
            new DeviatingGroupProblem(
                graph, new Winners(sides, new Assignment(plan)).unhappy(side), rules);
        for (int[] units : known.get(side).units()) {
          strongest = Math.max(strongest, problem.candidateOf(units).orElseThrow().strength());
        }
      }
      assertThat(objective.cost()).isPositive().isCloseTo(strongest, within(1e-12));
    }
  }

  private static PlanContext cracked() {
    return Cracked.town().with(Leeway.moving(0.25).anyShapes().effort(0.1)).context();
  }

  private static ComputedPlan betterPlan(int threads) {
    PlanContext context = cracked();
    try (Workers workers = new Workers(threads, Progress.SILENT)) {
      CriterionEvaluator evaluator = new LocalCriterion().evaluator(context, workers);
      return (ComputedPlan)
          AdoptablePlans.compute(context, Map.of("local-fairness", evaluator), workers).get(0);
    }
  }

  @Test
  void theBetterPlanMendsACrackedTownWhateverTheThreads() {
    ComputedPlan plan = betterPlan(1);

    CriterionEvaluator stranger = new LocalCriterion().evaluator(cracked(), Workers.quiet());
    assertThat(((LocalFinding) stranger.finding()).strength()).isEqualTo(0.9);
    assertThat(((LocalFinding) stranger.evaluate(plan.allocation())).verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(betterPlan(3)).isEqualTo(plan);
  }
}
