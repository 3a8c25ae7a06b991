package org.plumbline.audit.board;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.plumbline.audit.adoptable.GroupMembers;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Tolerance;
import org.plumbline.search.Constraint;
import org.plumbline.search.Search;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/**
 * {@code better-burden}: does the audited plan's job with the least share moved for the hardest-hit
 * group. It is the best of a few runs of the search, and so a heuristic.
 */
public final class BurdenPlan {
  public static final String ID = PlanAttempt.adoptableId("burden");

  private static final int RUNS = 2;

  /** A smaller group can have no complaint of burden, and one unit could decide its share. */
  private static final double FEWEST_MEMBERS = 20;

  private final PlanContext audited;
  private final Study study;
  private final BurdenLimits limits;
  private final BurdenLimitCheck check;
  private final BurdenGoal goal;

  private BurdenPlan(PlanContext audited, List<GroupMembers> groups) {
    this.audited = audited;
    study = audited.study();
    limits = new BurdenLimits(audited);
    check = new BurdenLimitCheck(audited);
    goal = new BurdenGoal(limits.reference(), groups, study.baseline().assignment()::places);
  }

  /** Empty unless the study is of schools, with groups, and the audited plan moves some of one. */
  public static Optional<PlanAttempt> compute(PlanContext audited, Workers workers) {
    Study study = audited.study();
    Assignment baseline = study.baseline().assignment();
    Assignment plan = audited.assignment();
    int[] inBoth = plan.placed().filter(baseline::places).toArray();
    List<GroupMembers> groups =
        GroupMembers.of(study.units()).stream()
            .filter(
                group ->
                    Arrays.stream(inBoth).mapToDouble(group.members()::of).sum() >= FEWEST_MEMBERS)
            .toList();
    boolean movesAnyone =
        Arrays.stream(inBoth)
            .anyMatch(
                unit ->
                    plan.district(unit) != baseline.district(unit)
                        && groups.stream().anyMatch(group -> group.members().of(unit) > 0));
    if (study.kind() != StudyKind.SCHOOLS || !movesAnyone) {
      return Optional.empty();
    }
    if (study.geography().neighbours().filter(links -> links.pairs() > 0).isEmpty()) {
      return Optional.of(new Omission(ID, Message.of("search.no-neighbours")));
    }
    return Optional.of(new BurdenPlan(audited, groups).search(workers));
  }

  private PlanAttempt search(Workers workers) {
    Settings.Alternatives settings = study.settings().alternatives();
    long[] seeds = new SplittableRandom(settings.seed()).longs(RUNS).toArray();
    Search search = new Search(limits.problem(), goal);
    List<Optional<Search.Result>> results;
    try (Progress.Stage stage = workers.stage("Searching for " + ID, RUNS)) {
      results =
          workers.map(
              RUNS,
              run -> {
                Optional<Search.Result> result = search.run(seeds[run], settings.effort());
                stage.advance(1);
                return result;
              });
    }
    double before = goal.hardestHit(audited.assignment()).getValue();
    return results.stream()
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Search.Result::cost))
        .filter(best -> Tolerance.isLower(best.cost(), before, Tolerance.FIGURE))
        .<PlanAttempt>map(best -> publish(best.plan()))
        .orElseGet(() -> new Omission(ID, Message.of("board.burden.none-found")));
  }

  private PlanAttempt publish(Assignment plan) {
    List<String> breaches = check.breaches(plan);
    if (!breaches.isEmpty()) {
      throw new IllegalStateException("The search for " + ID + " broke its limits: " + breaches);
    }
    Map.Entry<String, Double> before = goal.hardestHit(audited.assignment());
    Map.Entry<String, Double> after = goal.hardestHit(plan);
    return ComputedPlan.of(ID, plan)
        .withDetails(
            new BurdenDetails(
                before.getKey(),
                before.getValue(),
                after.getKey(),
                after.getValue(),
                closedOnlyIn(audited.assignment(), plan),
                closedOnlyIn(plan, audited.assignment()),
                limits.constraints().stream().map(Constraint::description).distinct().toList()));
  }

  private List<String> closedOnlyIn(Assignment plan, Assignment other) {
    Set<Integer> closed = check.closed(plan);
    closed.removeAll(check.closed(other));
    return closed.stream().map(site -> study.sites().get(site).id()).toList();
  }
}
