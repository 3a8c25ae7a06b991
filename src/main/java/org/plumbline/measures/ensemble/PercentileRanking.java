package org.plumbline.measures.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Message;
import org.plumbline.search.recom.PartitionProblem;

/** Ranks the given plans in the distribution of the neutral plans. */
final class PercentileRanking {
  private final PartitionProblem problem;
  private final VisitedPlans visited;
  private final Map<String, Score> given;

  /** {@code given} is by plan id, in the study's order. */
  PercentileRanking(PartitionProblem problem, VisitedPlans visited, Map<String, Score> given) {
    this.problem = problem;
    this.visited = visited;
    this.given = given;
  }

  Ensemble summarise(List<Message> caveats) {
    List<Ensemble.Statistic> statistics =
        Arrays.stream(PlanStatistic.values())
            .filter(this::everyPlanHas)
            .map(this::statistic)
            .toList();
    int ranks = visited.scores().allMatch(this::hasEveryShare) ? problem.districts() : 0;
    List<List<double[]>> shares =
        IntStream.range(0, ranks)
            .mapToObj(rank -> visited.series(score -> score.sortedShares().get(rank)))
            .toList();
    Map<String, List<Double>> planShares = new LinkedHashMap<>();
    given.forEach(
        (id, score) -> {
          if (ranks > 0 && hasEveryShare(score)) {
            planShares.put(id, score.sortedShares());
          }
        });
    return new Ensemble(
        (int) visited.scores().count(),
        visited.chains().size(),
        problem.tolerance(),
        statistics,
        shares.stream().map(series -> pooled(series).spread()).toList(),
        planShares,
        (int) visited.scores().mapToLong(Score::fingerprint).distinct().count(),
        visited.burnIn(),
        visited.thinning(),
        shares.stream().map(ChainConvergence::of).allMatch(ChainConvergence::hasConverged),
        Stream.concat(omissionNotes(statistics, ranks).stream(), caveats.stream()).toList());
  }

  private List<Message> omissionNotes(List<Ensemble.Statistic> statistics, int ranks) {
    List<Message> omissionNotes = new ArrayList<>();
    if (!statistics.stream().allMatch(Ensemble.Statistic::chainsAgree)) {
      omissionNotes.add(Message.of("ensemble.unsettled"));
    }
    if (everyPlanHas(PlanStatistic.SEATS) && !everyPlanHas(PlanStatistic.EFFICIENCY_GAP)) {
      omissionNotes.add(Message.of("ensemble.no-efficiency-gap"));
    }
    if (everyPlanHas(PlanStatistic.SEATS) && ranks == 0) {
      omissionNotes.add(Message.of("ensemble.no-shares"));
    }
    return omissionNotes;
  }

  private boolean everyPlanHas(PlanStatistic statistic) {
    return visited.scores().allMatch(score -> score.figures().containsKey(statistic));
  }

  private boolean hasEveryShare(Score score) {
    return score.sortedShares().size() == problem.districts();
  }

  private Ensemble.Statistic statistic(PlanStatistic statistic) {
    List<double[]> series =
        visited.series(score -> Objects.requireNonNull(score.figures().get(statistic)));
    ChainConvergence convergence = ChainConvergence.of(series);
    Distribution neutral = pooled(series);
    Map<String, Ensemble.Standing> standings = new LinkedHashMap<>();
    given.forEach(
        (id, score) -> {
          Double value = score.figures().get(statistic);
          if (value != null) {
            standings.put(id, standing(value, neutral, convergence));
          }
        });
    return new Ensemble.Statistic(
        statistic.jsonName(),
        convergence.rHat(),
        convergence.hasConverged(),
        neutral.spread(),
        neutral.histogram(statistic.isWhole()),
        standings,
        convergence.effectivePlans());
  }

  private static Ensemble.Standing standing(
      double value, Distribution neutral, ChainConvergence convergence) {
    return convergence.hasConverged()
        ? new Ensemble.Standing(
            value,
            OptionalDouble.of(neutral.shareBelow(value)),
            OptionalDouble.of(neutral.shareAbove(value)))
        : new Ensemble.Standing(value, OptionalDouble.empty(), OptionalDouble.empty());
  }

  private static Distribution pooled(List<double[]> series) {
    return new Distribution(series.stream().flatMapToDouble(Arrays::stream).toArray());
  }
}
