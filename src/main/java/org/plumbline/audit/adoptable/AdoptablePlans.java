package org.plumbline.audit.adoptable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.criteria.Attempt;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Omission;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.search.Limits;
import org.plumbline.search.Search.Result;
import org.plumbline.work.Workers;

/** Computes the {@code better-*} plans. */
public final class AdoptablePlans {
  private AdoptablePlans() {}

  /**
   * Takes the audited plan's examiners, by criterion id, for the criteria that ran and are not
   * advisory. Returns a plan or an omission for each, and then for {@code better-overall}.
   */
  public static List<Attempt> compute(
      Frame audited, Map<String, Examiner> examiners, Workers workers) {
    if (examiners.isEmpty()) {
      return List.of(new Omission(Attempt.OVERALL, Message.of("search.no-criterion")));
    }
    List<Judge> judges =
        examiners.entrySet().stream()
            .map(entry -> new Judge(entry.getKey(), entry.getValue()))
            .toList();
    Optional<Message> obstacle = obstacle(audited);
    if (obstacle.isPresent()) {
      return Stream.concat(judges.stream().map(Judge::planId), Stream.of(Attempt.OVERALL))
          .<Attempt>map(id -> new Omission(id, obstacle.get()))
          .toList();
    }
    Limits limits = new Limits(audited);
    LimitCheck check = new LimitCheck(audited);
    List<Outcome> outcomes = ownPlans(judges, limits, check, workers);
    Attempt overall = new OverallPlan(outcomes, limits, check, workers).compute();
    return Stream.concat(outcomes.stream().map(Outcome::attempt), Stream.of(overall)).toList();
  }

  private static List<Outcome> ownPlans(
      List<Judge> judges, Limits limits, LimitCheck check, Workers workers) {
    List<CriterionPlan> plans =
        workers.map(judges, judge -> new CriterionPlan(judge, limits, check, workers));
    List<List<Result>> found = workers.map(plans, CriterionPlan::search);
    List<Assignment> leaders =
        found.stream().flatMap(results -> results.stream().limit(1)).map(Result::plan).toList();
    return workers.map(plans.size(), i -> plans.get(i).conclude(found.get(i), leaders));
  }

  private static Optional<Message> obstacle(Frame audited) {
    if (audited.study().geography().neighbours().filter(links -> links.pairs() > 0).isEmpty()) {
      return Optional.of(Message.of("search.no-neighbours"));
    }
    Limits limits = new Limits(audited);
    return limits.movedUnits() == 0
        ? Optional.of(Message.of("search.no-budget", limits.movedShare()))
        : Optional.empty();
  }
}
