package org.plumbline.measures.ensemble;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Geography;
import org.plumbline.model.Message;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.search.recom.PartitionProblem;
import org.plumbline.search.recom.RandomPlan;
import org.plumbline.search.recom.RecomChain;
import org.plumbline.work.Workers;

/**
 * Draws neutral plans by the ReCom Markov chain (DeFord, Duchin and Solomon), with the audited
 * plan's units and number of districts.
 *
 * <p>The chains have dispersed starts, as R-hat requires: up to two from given plans, and the rest
 * from plans drawn independently. Every loop has a step limit, so it always returns an ensemble or
 * the reason for none.
 */
public final class EnsembleSampler {
  private static final int CHAINS = 4;
  private static final int MOST_GIVEN_STARTS = 2;
  private static final double LEAST_TOLERANCE = 0.01;
  private static final int ISLANDS_NAMED = 3;

  private final Study study;
  private final Assignment audited;
  private final Neighbours neighbours;
  private final PartitionProblem problem;
  private final List<GivenPlan> given;

  private EnsembleSampler(PlanContext context, Neighbours neighbours, Neighbours linked) {
    this.neighbours = neighbours;
    study = context.study();
    audited = context.assignment();
    int[] districts = audited.districts();
    double ideal = context.tally().totalPeople() / districts.length;
    double tolerance =
        Arrays.stream(districts)
            .mapToDouble(district -> Math.abs(context.tally().people(district) / ideal - 1))
            .reduce(LEAST_TOLERANCE, Math::max);
    List<Integer> placed = audited.placed().boxed().toList();
    problem = new PartitionProblem(study.units(), linked, placed, districts.length, tolerance);
    given = study.plans().stream().map(plan -> GivenPlan.of(plan, problem)).toList();
  }

  /** Called for an {@code elections} study whose {@code ensemble.plans} is above zero. */
  public static EnsembleOutcome draw(PlanContext audited, Workers workers) {
    Geography geography = audited.study().geography();
    if (geography.neighbours().isEmpty()) {
      return impossible("ensemble.no-neighbours");
    }
    if (audited.assignment().districts().length < 2 || audited.tally().totalPeople() <= 0) {
      return impossible("ensemble.nothing-to-divide");
    }
    Islands islands = new Islands(geography.neighbours().get(), audited.assignment());
    int count = islands.representatives().size();
    List<String> named =
        islands.representatives().stream()
            .limit(ISLANDS_NAMED)
            .map(audited.study().units()::name)
            .toList();
    List<Message> notes =
        count == 0 ? List.of() : List.of(Message.of("ensemble.islands-linked", count, named));
    return islands
        .linked(geography.points())
        .map(
            linked ->
                new EnsembleSampler(audited, geography.neighbours().get(), linked)
                    .run(notes, workers))
        .orElseGet(() -> impossible("ensemble.islands", count, named));
  }

  private EnsembleOutcome run(List<Message> notes, Workers workers) {
    List<RecomChain> chains = startChains(workers);
    if (chains.size() < CHAINS) {
      return impossible("ensemble.cannot-split", problem.districts(), problem.tolerance());
    }
    VisitedPlans visited =
        VisitedPlans.run(chains, study.settings().ensemblePlans(), () -> scorer(audited), workers);
    Map<String, Score> scores = new LinkedHashMap<>();
    given.stream()
        .filter(each -> each.districts().size() == problem.districts())
        .forEach(
            each ->
                scores.put(
                    each.plan().id(), scorer(each.plan().assignment()).score(each.districts())));
    List<Message> caveats =
        Stream.concat(notes.stream(), given.stream().flatMap(each -> each.caveats().stream()))
            .toList();
    Ensemble ensemble = new PercentileRanking(problem, visited, scores).summarise(caveats);
    return ensemble.distinctPlans() == 1 && ensemble.plans() >= CHAINS
        ? impossible("ensemble.one-plan", problem.districts(), problem.tolerance())
        : new EnsembleOutcome.Drawn(ensemble);
  }

  /** Leaves out a chain for which no start was found. */
  private List<RecomChain> startChains(Workers workers) {
    List<List<int[]>> starts =
        given.stream()
            .filter(GivenPlan::meetsConstraints)
            .sorted(Comparator.comparing(each -> !each.plan().assignment().equals(audited)))
            .limit(MOST_GIVEN_STARTS)
            .map(GivenPlan::districts)
            .toList();
    SplittableRandom seeds = new SplittableRandom(study.settings().alternatives().seed());
    List<SplittableRandom> randoms = Stream.generate(seeds::split).limit(CHAINS).toList();
    List<Optional<RecomChain>> chains =
        workers.map(
            CHAINS,
            index -> {
              SplittableRandom random = randoms.get(index);
              return (index < starts.size()
                      ? Optional.of(starts.get(index))
                      : RandomPlan.draw(problem, random))
                  .map(start -> new RecomChain(problem, start, random));
            });
    return chains.stream().flatMap(Optional::stream).toList();
  }

  private Scorer scorer(Assignment placing) {
    return new Scorer(study.units(), neighbours, placing);
  }

  private static EnsembleOutcome impossible(String key, Object... arguments) {
    return new EnsembleOutcome.Impossible(Message.of(key, arguments));
  }
}
