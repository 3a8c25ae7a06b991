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
import org.plumbline.search.recom.Territory;

/** Places the given plans among the neutral ones. */
final class Comparison {
  private final Territory territory;
  private final Walk walk;
  private final Map<String, Score> given;

  /** {@code given} is by plan id, in the study's order. */
  Comparison(Territory territory, Walk walk, Map<String, Score> given) {
    this.territory = territory;
    this.walk = walk;
    this.given = given;
  }

  Ensemble summarise(List<Message> caveats) {
    List<Ensemble.Statistic> statistics =
        Arrays.stream(Figure.values()).filter(this::everyPlanHas).map(this::statistic).toList();
    int ranks = walk.scores().allMatch(this::hasEveryShare) ? territory.districts() : 0;
    List<List<double[]>> shares =
        IntStream.range(0, ranks)
            .mapToObj(rank -> walk.series(score -> score.sortedShares().get(rank)))
            .toList();
    Map<String, List<Double>> planShares = new LinkedHashMap<>();
    given.forEach(
        (id, score) -> {
          if (ranks > 0 && hasEveryShare(score)) {
            planShares.put(id, score.sortedShares());
          }
        });
    return new Ensemble(
        (int) walk.scores().count(),
        walk.chains().size(),
        territory.tolerance(),
        statistics,
        shares.stream().map(series -> pool(series).spread()).toList(),
        planShares,
        (int) walk.scores().mapToLong(Score::fingerprint).distinct().count(),
        walk.burnIn(),
        walk.thinning(),
        shares.stream().map(Agreement::of).allMatch(Agreement::holds),
        Stream.concat(gaps(statistics, ranks).stream(), caveats.stream()).toList());
  }

  private List<Message> gaps(List<Ensemble.Statistic> statistics, int ranks) {
    List<Message> gaps = new ArrayList<>();
    if (!statistics.stream().allMatch(Ensemble.Statistic::chainsAgree)) {
      gaps.add(Message.of("ensemble.unsettled"));
    }
    if (everyPlanHas(Figure.SEATS) && !everyPlanHas(Figure.EFFICIENCY_GAP)) {
      gaps.add(Message.of("ensemble.no-efficiency-gap"));
    }
    if (everyPlanHas(Figure.SEATS) && ranks == 0) {
      gaps.add(Message.of("ensemble.no-shares"));
    }
    return gaps;
  }

  private boolean everyPlanHas(Figure figure) {
    return walk.scores().allMatch(score -> score.figures().containsKey(figure));
  }

  private boolean hasEveryShare(Score score) {
    return score.sortedShares().size() == territory.districts();
  }

  private Ensemble.Statistic statistic(Figure figure) {
    List<double[]> series =
        walk.series(score -> Objects.requireNonNull(score.figures().get(figure)));
    Agreement agreement = Agreement.of(series);
    Distribution neutral = pool(series);
    Map<String, Ensemble.Standing> standings = new LinkedHashMap<>();
    given.forEach(
        (id, score) -> {
          Double value = score.figures().get(figure);
          if (value != null) {
            standings.put(id, standing(value, neutral, agreement));
          }
        });
    return new Ensemble.Statistic(
        figure.jsonName(),
        agreement.rHat(),
        agreement.holds(),
        neutral.spread(),
        neutral.histogram(figure.isWhole()),
        standings,
        agreement.effectivePlans());
  }

  private static Ensemble.Standing standing(
      double value, Distribution neutral, Agreement agreement) {
    return agreement.holds()
        ? new Ensemble.Standing(
            value,
            OptionalDouble.of(neutral.shareBelow(value)),
            OptionalDouble.of(neutral.shareAbove(value)))
        : new Ensemble.Standing(value, OptionalDouble.empty(), OptionalDouble.empty());
  }

  private static Distribution pool(List<double[]> series) {
    return new Distribution(series.stream().flatMapToDouble(Arrays::stream).toArray());
  }
}
