package org.plumbline.verify;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;

/** Everything published about one plan. */
final class PlanChecks {
  private final PublishedFigures published;
  private final AuditUnderReview audit;
  private final Recount plan;

  PlanChecks(PublishedFigures published, AuditUnderReview audit) {
    this.published = published;
    this.audit = audit;
    this.plan = audit.readPlan(published);
  }

  void run(Map<String, CriterionChecks> criteria) {
    Optional<Plan> given =
        audit.study.plans().stream()
            .filter(each -> each.id().equals(published.text("id")))
            .findFirst();
    if (given.isPresent()) {
      published.expect("kind", "input");
      published.require(
          plan.allocation.equals(given.get().assignment()),
          published.text("file") + " is not the plan that the study gives");
    } else {
      computed(criteria);
    }
    moved();
    if (audit.scope.recorded() && !published.text("id").equals(audit.study.baseline().id())) {
      changes(given.isPresent());
    }
    withinBound();
    MeasureChecks.check(published.at("measures").under("measures"), plan, audit.scope.recorded());
    criteria.forEach(
        (id, checks) -> {
          PublishedFigures finding = published.at("criteria").at(id).under("figures of " + id);
          if (!finding.text("verdict").equals("not_applicable")) {
            checks.finding(finding, plan);
          }
        });
  }

  private void computed(Map<String, CriterionChecks> criteria) {
    String id = published.text("id");
    boolean adoptable = id.startsWith("better-");
    published.expect("kind", adoptable ? "adoptable" : "yardstick");
    PublishedFigures limits = published.under("limits of computed plans");
    PlacementChecks.everyonePlaced(limits, plan, true);
    if (adoptable) {
      LimitChecks checks = new LimitChecks(limits, audit.audited(), plan);
      checks.adoptable();
      checks.movesListed(
          audit.folder.rows(
              "plans/" + id + ".moves.csv",
              audit.study.settings().publishUnitCounts() ? "unit,from,to,people" : "unit,from,to"));
    } else if (id.equals(NeutralPlanChecks.NEAREST)) {
      new NeutralPlanChecks(limits, plan, audit.audited()).nearest();
    } else if (id.equals(NeutralPlanChecks.LEAST_TRAVEL)) {
      new NeutralPlanChecks(limits, plan, audit.audited()).leastTravel();
    } else {
      criteria.values().forEach(checks -> checks.yardstick(limits, plan, audit));
    }
  }

  private void changes(boolean given) {
    Study study = audit.study;
    boolean drawnAfresh = plan.study.sites().size() > study.sites().size();
    boolean renumbered =
        study.kind() == StudyKind.ELECTIONS
            && (given || drawnAfresh || !study.baseline().equals(study.audited()));
    ChangeChecks fromBaseline =
        new ChangeChecks(published.at("change"), audit.baseline(), plan, renumbered);
    fromBaseline.check();
    if (published.text("id").equals(study.audited().id())) {
      audit.proposed = fromBaseline.change;
    }
    if (!given) {
      ChangeChecks fromAudited =
          new ChangeChecks(published.at("change_from_audited"), audit.audited(), plan, drawnAfresh);
      fromAudited.check();
      double twice =
          ChangeChecks.movedTwice(audit.proposed, fromBaseline.change, fromAudited.change);
      published.at("change").expect("moved_twice", twice);
      published.at("change_from_audited").expect("moved_twice", twice);
    }
  }

  /** A computed plan's own figure must lie on the right side of its bound. */
  private void withinBound() {
    PublishedFigures bound = published.at("bound");
    String[] figure = bound.text("figure").split("\\.", 2);
    if (figure.length == 2 && published.at("criteria").has(figure[0])) {
      double reached = published.at("criteria").at(figure[0]).number(figure[1]);
      double limit = bound.number("value");
      bound.require(
          bound.text("side").equals("lower")
              ? PublishedFigures.atMost(limit, reached)
              : PublishedFigures.atMost(reached, limit),
          "the plan itself passes its bound");
    }
  }

  private void moved() {
    PublishedFigures counterparts = published.at("counterparts");
    Map<Integer, Integer> standsFor = new HashMap<>();
    counterparts
        .names()
        .forEach(
            own ->
                standsFor.put(plan.indices.site(own), plan.indices.site(counterparts.text(own))));
    counterparts.require(
        Set.copyOf(standsFor.values()).size() == standsFor.size(), "pairs two districts with one");
    published.expect("moved", movedFrom(audit.study.audited().assignment(), standsFor));
    published.expectIfGiven(
        "moved_from_baseline", movedFrom(audit.study.baseline().assignment(), Map.of()));
  }

  private double movedFrom(Assignment other, Map<Integer, Integer> standsFor) {
    double[] stayed = {0};
    plan.allocation.forEachPeople(
        plan.units,
        (unit, district, people) -> {
          boolean stays =
              standsFor.isEmpty()
                  ? district == other.district(unit)
                  : Objects.equals(standsFor.get(district), other.district(unit));
          stayed[0] += stays ? people : 0;
        });
    double dropped =
        plan.whole()
            .map(
                whole ->
                    IntStream.range(0, whole.units())
                        .filter(unit -> other.places(unit) && !whole.places(unit))
                        .mapToDouble(plan.units::people)
                        .sum())
            .orElse(0.0);
    double concerned = plan.everyone() + dropped;
    return concerned > 0 ? 1 - stayed[0] / concerned : 0;
  }
}
