package org.plumbline.audit.adoptable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.model.Settings;
import org.plumbline.search.Goal;
import org.plumbline.search.Limits;
import org.plumbline.search.Search;
import org.plumbline.search.Search.Result;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/**
 * The searches for one goal: some with all the moves allowed, and one for each smaller budget of
 * the curve. Each plan that comes out has passed the {@link LimitCheck}.
 */
final class Campaign {
  /** One search: the share of {@code max-moved} that it may use, and its share of the effort. */
  private record Run(double budget, double effort) {}

  private static final List<Run> RUNS =
      List.of(
          new Run(1, 1), new Run(1, 1), new Run(0.5, 0.3), new Run(0.25, 0.15), new Run(0.1, 0.05));

  private final Limits limits;
  private final LimitCheck check;
  private final Workers workers;

  Campaign(Limits limits, LimitCheck check, Workers workers) {
    this.limits = limits;
    this.check = check;
    this.workers = workers;
  }

  /** The best plan at each budget, where it differs from the audited one. The cheapest is first. */
  List<Result> pursue(String planId, Goal goal) {
    Settings.Alternatives settings = limits.frame().study().settings().alternatives();
    long[] seeds = new SplittableRandom(settings.seed()).longs(RUNS.size()).toArray();
    try (Progress.Stage stage = workers.stage("Searching for " + planId, RUNS.size())) {
      List<Result> results =
          workers.map(
              RUNS.size(),
              run -> {
                Result result = search(goal, RUNS.get(run), seeds[run], settings.effort());
                stage.advance(1);
                return result;
              });
      Set<Double> budgets = new HashSet<>();
      List<Result> best =
          IntStream.range(0, RUNS.size())
              .boxed()
              .sorted(Comparator.comparingDouble(run -> results.get(run).cost()))
              .filter(run -> budgets.add(RUNS.get(run).budget()))
              .map(results::get)
              .filter(result -> !result.plan().equals(limits.frame().assignment()))
              .toList();
      best.forEach(result -> result.goal().disclose(result.plan()));
      return best;
    }
  }

  private Result search(Goal goal, Run run, long seed, double effort) {
    double share = run.budget() * limits.movedShare();
    Result result = new Search(limits.moving(share), goal).run(seed, run.effort() * effort);
    List<String> breaches = new ArrayList<>(check.breaches(result.plan(), share));
    if (limits.travelGrowth().stream()
        .anyMatch(growth -> !check.keepsTravel(result.plan(), growth))) {
      breaches.add("mean travel");
    }
    if (!breaches.isEmpty()) {
      throw new IllegalStateException(
          "The search for " + goal.figure() + " broke its limits: " + breaches);
    }
    return result;
  }
}
