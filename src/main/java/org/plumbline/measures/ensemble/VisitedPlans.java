package org.plumbline.measures.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.search.recom.RecomChain;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/**
 * The plans that the chains visited, scored.
 *
 * @param burnIn the steps that each chain took before its first plan was kept
 * @param thinning the steps from one kept plan to the next
 */
record VisitedPlans(List<List<Score>> chains, int burnIn, int thinning) {
  /** A step redraws two districts, so this redraws each about a hundred times. */
  private static final int BURN_IN_PER_DISTRICT = 50;

  private static final int THINNING_PER_DISTRICT = 2;

  /** The most effort, as the summed size of the trees drawn, that thinning may spend on a plan. */
  private static final double EFFORT_PER_PLAN = 40_000;

  static VisitedPlans run(
      List<RecomChain> chains, int plans, Supplier<Scorer> scorers, Workers workers) {
    int districts = chains.get(0).districts().size();
    int burnIn = BURN_IN_PER_DISTRICT * districts;
    try (Progress.Stage stage =
        workers.stage("Warming up the ensemble", (long) burnIn * chains.size())) {
      workers.map(chains, chain -> runBurnIn(chain, burnIn, stage));
    }
    double effortPerStep =
        chains.stream().mapToLong(RecomChain::effort).average().orElseThrow() / burnIn;
    int thinning =
        (int)
            Math.max(
                1, Math.min(THINNING_PER_DISTRICT * districts, EFFORT_PER_PLAN / effortPerStep));
    try (Progress.Stage stage = workers.stage("Drawing neutral plans", plans)) {
      List<List<Score>> scores =
          workers.map(
              chains.size(),
              index -> {
                int share = plans / chains.size() + (index < plans % chains.size() ? 1 : 0);
                return sample(chains.get(index), share, thinning, scorers.get(), stage);
              });
      return new VisitedPlans(scores, burnIn, thinning);
    }
  }

  private static RecomChain runBurnIn(RecomChain chain, int steps, Progress.Stage stage) {
    for (int step = 0; step < steps; step++) {
      chain.step();
      stage.advance(1);
    }
    return chain;
  }

  private static List<Score> sample(
      RecomChain chain, int plans, int thinning, Scorer scorer, Progress.Stage stage) {
    List<Score> scores = new ArrayList<>();
    while (scores.size() < plans) {
      for (int step = 0; step < thinning; step++) {
        chain.step();
      }
      scores.add(scorer.score(chain.districts()));
      stage.advance(1);
    }
    return scores;
  }

  Stream<Score> scores() {
    return chains.stream().flatMap(List::stream);
  }

  /** One value for each plan, chain by chain. */
  List<double[]> series(ToDoubleFunction<Score> value) {
    return chains.stream().map(chain -> chain.stream().mapToDouble(value).toArray()).toList();
  }
}
