package org.plumbline.measures.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.parity.ParityCriterion;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.measures.Measures;
import org.plumbline.measures.PlanMeasurer;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.search.recom.PartitionProblem;
import org.plumbline.search.recom.RandomPlan;
import org.plumbline.search.recom.RecomChain;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

/** The scorer has its own arithmetic, so it is held to the figures that the report prints. */
class ScorerTest {
  private static final int COLUMNS = 4;
  private static final int UNITS = 12;

  private static double[] counts(SplittableRandom random) {
    return random.ints(UNITS, -2, 4).mapToDouble(count -> Math.max(0, count)).toArray();
  }

  /** Small counts make ties, empty units and districts without votes common. */
  private static PlanContext randomStudy(SplittableRandom random, int parties) {
    int[] plan = random.ints(UNITS, -1, 4).toArray();
    TestStudy study =
        TestStudy.assigning(plan).grid(COLUMNS).people(random.doubles(UNITS, 9, 20).toArray());
    List.of("X", "Y", "Z").forEach(group -> study.group(group, counts(random)));
    List.of("A", "B", "C").subList(0, parties).forEach(party -> study.party(party, counts(random)));
    return study.context();
  }

  private static Scorer scorer(PlanContext context) {
    return new Scorer(
        context.study().units(),
        context.study().geography().neighbours().orElseThrow(),
        context.assignment());
  }

  @Test
  void agreesWithTheCriteriaAndTheMeasures() {
    SplittableRandom random = new SplittableRandom(1);
    try (Workers workers = Workers.quiet()) {
      for (int trial = 0; trial < 30; trial++) {
        PlanContext context = randomStudy(random, List.of(0, 2, 3).get(trial % 3));
        Assignment plan = context.assignment();
        List<int[]> districts =
            Arrays.stream(plan.districts())
                .mapToObj(
                    district ->
                        IntStream.range(0, UNITS)
                            .filter(unit -> plan.district(unit) == district)
                            .toArray())
                .toList();
        Map<PlanStatistic, Double> scored = scorer(context).score(districts).figures();
        Map<PlanStatistic, Double> reported = reported(context, workers);
        assertThat(scored.keySet()).isEqualTo(reported.keySet());
        reported.forEach(
            (figure, value) ->
                assertThat(scored.get(figure)).as("%s", figure).isCloseTo(value, within(1e-12)));
      }
    }
  }

  private static Map<PlanStatistic, Double> reported(PlanContext context, Workers workers) {
    Map<PlanStatistic, Double> figures = new TreeMap<>();
    Measures measures = PlanMeasurer.measure(context, context.assignment());
    figures.put(PlanStatistic.CUT_EDGES, (double) measures.cutEdges().orElseThrow());
    measures
        .partisan()
        .ifPresent(
            votes -> {
              figures.put(PlanStatistic.SEATS, (double) votes.seatsWon().get("A"));
              votes
                  .efficiencyGap()
                  .ifPresent(gap -> figures.put(PlanStatistic.EFFICIENCY_GAP, gap));
            });
    figures.put(
        PlanStatistic.PARITY_GAP,
        ((ParityFinding) new ParityCriterion().evaluator(context, workers).finding()).gap());
    figures.put(
        PlanStatistic.UNHAPPY_SHARE,
        ((LocalFinding) new LocalCriterion().evaluator(context, workers).finding()).unhappyShare());
    return figures;
  }

  @Test
  void recountingOnlyWhatChangedLosesNothing() {
    SplittableRandom random = new SplittableRandom(2);
    PlanContext context =
        TestStudy.assigning(new int[UNITS])
            .grid(COLUMNS)
            .people(random.doubles(UNITS, 9, 11).toArray())
            .party("A", counts(random))
            .party("B", counts(random))
            .context();
    PartitionProblem problem =
        new PartitionProblem(
            context.study().units(),
            context.study().geography().neighbours().orElseThrow(),
            IntStream.range(0, UNITS).boxed().toList(),
            4,
            0.4);
    RecomChain chain =
        new RecomChain(problem, RandomPlan.draw(problem, random).orElseThrow(), random);
    Scorer running = scorer(context);
    for (int step = 0; step < 100; step++) {
      chain.step();
      Score score = running.score(chain.districts());
      assertThat(score).isEqualTo(scorer(context).score(chain.districts()));
      List<int[]> renumbered = new ArrayList<>(chain.districts());
      Collections.reverse(renumbered);
      assertThat(scorer(context).score(renumbered).fingerprint()).isEqualTo(score.fingerprint());
    }
  }
}
