package org.plumbline.audit.adoptable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Settings;
import org.plumbline.search.Costs;
import org.plumbline.search.Goal;
import org.plumbline.search.Search;
import org.plumbline.search.Search.Result;
import org.plumbline.search.SearchProblem;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/**
 * The searches for one goal: some with all the moves allowed, and one for each smaller budget of
 * the curve. Each plan that comes out has passed the {@link LimitCheck}.
 */
final class MultiStartSearch {
  /** One search: the share of {@code max-moved} that it may use, and its share of the effort. */
  private record Run(double budget, double effort) {}

  private static final List<Run> RUNS =
      List.of(
          new Run(1, 1), new Run(1, 1), new Run(0.5, 0.3), new Run(0.25, 0.15), new Run(0.1, 0.05));

  /** A repair can lose much of a start's gain, so one search's effort is shared among several. */
  private static final int REPAIRS = 10;

  /** What a search found when this share of the people and units could move. */
  private record Found(double share, Result result) {}

  private static final Comparator<Found> CHEAPEST_FIRST =
      Comparator.comparingDouble(found -> found.result().cost());

  private final Settings.Alternatives settings;
  private final Limits limits;
  private final LimitCheck check;
  private final Workers workers;

  MultiStartSearch(Limits limits, LimitCheck check, Workers workers) {
    this.limits = limits;
    this.check = check;
    this.workers = workers;
    settings = limits.audited().study().settings().alternatives();
  }

  /** The best plan at each budget, where it differs from the audited one. The cheapest is first. */
  List<Result> run(String planId, Goal goal) {
    long[] seeds = new SplittableRandom(settings.seed()).longs(RUNS.size()).toArray();
    List<Found> found;
    try (Progress.Stage stage = workers.stage("Searching for " + planId, RUNS.size() + 1)) {
      found =
          workers
              .map(
                  RUNS.size() + 1,
                  run -> {
                    Optional<Found> one =
                        run == 0
                            ? searchFromFurtherStart(goal)
                            : Optional.of(search(goal, RUNS.get(run - 1), seeds[run - 1]));
                    stage.advance(1);
                    return one;
                  })
              .stream()
              .flatMap(Optional::stream)
              .toList();
    }
    Set<Double> budgets = new HashSet<>();
    return Stream.concat(found.stream(), combine(goal, found).stream())
        .sorted(CHEAPEST_FIRST)
        .filter(each -> budgets.add(each.share()))
        .map(this::checked)
        .filter(result -> !result.plan().equals(limits.audited().assignment()))
        .toList();
  }

  /**
   * Those of the plans found for other goals that do more for this one than its own plans. Without
   * them, a report could show one criterion's plan beaten on its own figure by another's.
   */
  List<Result> betterAmong(Goal goal, List<Result> own, List<Assignment> others) {
    double toBeat = own.isEmpty() ? goal.objective().cost() : own.get(0).cost();
    return others.stream()
        .filter(
            plan ->
                goal.exact()
                    && Costs.isLower(Costs.of(goal, limits.audited().assignment(), plan), toBeat))
        .map(
            plan ->
                checked(
                    new Found(limits.movedShare(), new Search(limits.problem(), goal).prune(plan))))
        .toList();
  }

  private Found search(Goal goal, Run run, long seed) {
    double share = run.budget() * limits.movedShare();
    Search search = new Search(limits.moving(share).problem(), goal);
    // The audited plan keeps its own limits, so there is always a result.
    return new Found(share, search.run(seed, run.effort() * settings.effort()).orElseThrow());
  }

  private Optional<Found> searchFromFurtherStart(Goal goal) {
    SearchProblem problem = limits.problem();
    return goal.furtherStart(problem)
        .map(start -> new Search(problem.startingAt(start), goal))
        .flatMap(
            search ->
                new SplittableRandom(settings.seed())
                    .longs(REPAIRS)
                    .mapToObj(seed -> search.run(seed, settings.effort() / REPAIRS))
                    .flatMap(Optional::stream)
                    .min(Comparator.comparingDouble(Result::cost)))
        .map(result -> new Found(limits.movedShare(), result));
  }

  /** The best parts of all the plans in one. An estimate could not be trusted to pick them. */
  private Optional<Found> combine(Goal goal, List<Found> found) {
    if (!goal.exact()) {
      return Optional.empty();
    }
    List<Assignment> plans =
        found.stream().sorted(CHEAPEST_FIRST).map(each -> each.result().plan()).toList();
    return Optional.of(
        new Found(
            limits.movedShare(),
            new Search(limits.problem(), goal).combine(plans, settings.seed(), settings.effort())));
  }

  private Result checked(Found found) {
    Assignment plan = found.result().plan();
    List<String> breaches = new ArrayList<>(check.breaches(plan, found.share()));
    if (limits.travelGrowth().stream().anyMatch(growth -> !check.keepsTravel(plan, growth))) {
      breaches.add("mean travel");
    }
    if (!breaches.isEmpty()) {
      throw new IllegalStateException(
          "The search for " + found.result().goal().figure() + " broke its limits: " + breaches);
    }
    return found.result();
  }
}
