package org.plumbline.criteria.local.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.local.corridor.IdealPartitionDetails.Construction;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.model.Assignment;
import org.plumbline.model.Corridor;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Tolerance;

/**
 * Computes {@code ideal-local-fairness}: a partition of a line or ring with no deviating group. It
 * is balanced if {@link FairCuts} finds a fair, balanced partition; that search is exact within its
 * step limit. Otherwise it is the clustered construction, where that is fair and keeps most people
 * in districts of allowed size. Otherwise there is no plan, and the reason gives the least β at
 * which there would be.
 */
public final class IdealPartition {
  public static final String ID = "ideal-local-fairness";

  private static final long STEPS = 400_000_000;

  /** The share of people in long runs, and then in districts of allowed size, that is "most". */
  private static final double MOST = 0.5;

  /** One segment, with its cuts from first to last. */
  private record Partition(IntervalQueries intervals, List<Integer> cuts) {
    double criticalBeta() {
      return UnhappyPrefixSums.criticalBetaOf(intervals, cuts);
    }

    DoubleStream sizes() {
      return IntStream.range(1, cuts.size())
          .mapToDouble(i -> intervals.people(cuts.get(i - 1), cuts.get(i)));
    }
  }

  private final Study study;
  private final DeviationRules rules;
  private final List<IntervalQueries> segments;

  public IdealPartition(PlanContext context, Corridor corridor, Sides sides, DeviationRules rules) {
    this.rules = rules;
    study = context.study();
    CellGraph graph = CellGraph.of(study, context.assignment());
    segments =
        CorridorSegment.of(corridor, context.assignment()).stream()
            .map(segment -> new IntervalQueries(segment, sides, graph, rules))
            .toList();
  }

  public PlanAttempt compute() {
    List<Partition> uniform = new ArrayList<>();
    for (IntervalQueries segment : segments) {
      EvenCuts.uniform(segment).ifPresent(cuts -> uniform.add(new Partition(segment, cuts)));
    }
    if (uniform.size() < segments.size()) {
      Message why = Message.of("local.ideal.unbalanced", rules.minPeople(), rules.maxPeople());
      return clustered(why, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }
    long steps = (long) (STEPS * study.settings().alternatives().effort() / segments.size());
    List<Partition> best = new ArrayList<>();
    double proved = rules.beta();
    for (Partition start : uniform) {
      LeastBeta least = LeastBeta.from(start.intervals(), start.cuts(), steps);
      best.add(new Partition(start.intervals(), least.cuts()));
      proved = Math.max(proved, least.proved());
    }
    OptionalDouble uniformBeta = OptionalDouble.of(Math.max(0.5, criticalBeta(uniform)));
    double reached = criticalBeta(best);
    if (!DeviationRules.exceeds(reached, rules.beta())) {
      OptionalDouble none = OptionalDouble.empty();
      return plan(best, Construction.BALANCED, uniformBeta, none, none, List.of());
    }
    return clustered(
        omissionReason(reached, proved),
        uniformBeta,
        OptionalDouble.of(reached),
        OptionalDouble.of(proved));
  }

  /** Rounded outwards, so that each bound shown still holds. */
  private Message omissionReason(double reached, double proved) {
    double above = Math.ceil(reached * 1000 * (1 - Tolerance.FIGURE / 2)) / 1000;
    double below = Math.floor(proved * 1000 * (1 + Tolerance.FIGURE / 2)) / 1000;
    if (!DeviationRules.exceeds(reached, proved)) {
      return Message.of("local.ideal.none", rules.beta(), above);
    }
    return DeviationRules.exceeds(proved, rules.beta())
        ? Message.of("local.ideal.none-within", rules.beta(), above, below)
        : Message.of("local.ideal.unsettled", rules.beta(), above);
  }

  private PlanAttempt clustered(
      Message why, OptionalDouble uniformBeta, OptionalDouble reached, OptionalDouble proved) {
    List<Partition> partitions = new ArrayList<>();
    double inLongRuns = 0;
    for (IntervalQueries segment : segments) {
      ClusteredCuts construction = new ClusteredCuts(segment);
      partitions.add(new Partition(segment, construction.cuts()));
      inLongRuns += construction.peopleInLongRuns();
    }
    double unbalanced = unbalancedShare(partitions);
    if (inLongRuns < MOST * sizes(partitions).sum()
        || unbalanced > 1 - MOST
        || DeviationRules.exceeds(criticalBeta(partitions), rules.beta())) {
      return new Omission(ID, why);
    }
    List<Message> caveats = List.of(why, Message.of("local.ideal.clustered", unbalanced));
    return plan(partitions, Construction.CLUSTERED, uniformBeta, reached, proved, caveats);
  }

  private ComputedPlan plan(
      List<Partition> partitions,
      Construction construction,
      OptionalDouble uniformBeta,
      OptionalDouble reached,
      OptionalDouble proved,
      List<Message> caveats) {
    int[] districtOf = new int[study.units().count()];
    Arrays.fill(districtOf, Assignment.UNASSIGNED);
    int districts = 0;
    for (Partition partition : partitions) {
      List<Integer> cuts = partition.cuts();
      for (int i = 1; i < cuts.size(); i++, districts++) {
        for (int unit : partition.intervals().segment().units(cuts.get(i - 1), cuts.get(i))) {
          districtOf[unit] = study.sites().size() + districts;
        }
      }
    }
    IdealPartitionDetails details =
        new IdealPartitionDetails(
            construction, districts, unbalancedShare(partitions), uniformBeta, reached, proved);
    return ComputedPlan.of(ID, new Assignment(districtOf))
        .withDetails(details)
        .withCaveats(caveats)
        .withNewDistricts(newIds(districts));
  }

  private List<String> newIds(int count) {
    Set<String> taken = study.sites().stream().map(Site::id).collect(Collectors.toSet());
    for (String prefix = "N"; ; prefix += "N") {
      List<String> ids =
          IntStream.rangeClosed(1, count).mapToObj(String::valueOf).map(prefix::concat).toList();
      if (Collections.disjoint(taken, ids)) {
        return ids;
      }
    }
  }

  private double unbalancedShare(List<Partition> partitions) {
    return sizes(partitions).filter(size -> !rules.fits(size)).sum() / sizes(partitions).sum();
  }

  private static DoubleStream sizes(List<Partition> partitions) {
    return partitions.stream().flatMapToDouble(Partition::sizes);
  }

  private static double criticalBeta(List<Partition> partitions) {
    return partitions.stream().mapToDouble(Partition::criticalBeta).max().orElse(0);
  }
}
