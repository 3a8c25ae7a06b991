package org.plumbline.verify.plans;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Bundles;
import org.plumbline.model.Message;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.Routes;

/** Everything published about one plan. */
public final class PlanChecks {
  private static final String TITLES = "audit.title.";

  private final PublishedFigures published;
  private final AuditUnderReview audit;
  private final Recount plan;

  public PlanChecks(PublishedFigures published, AuditUnderReview audit) {
    this.published = published;
    this.audit = audit;
    this.plan = audit.readPlan(published);
  }

  public void run(Map<String, CriterionChecks> criteria) {
    Optional<Plan> given =
        audit.study.plans().stream()
            .filter(each -> each.id().equals(published.text("id")))
            .findFirst();
    published.expect("file", "plans/" + published.text("id") + ".csv");
    if (given.isPresent()) {
      published.expect("kind", "input");
      published.expect("title", given.get().title());
      published.require(
          plan.allocation.equals(given.get().assignment()),
          published.text("file") + " is not the plan that the study gives");
    } else {
      computed(criteria);
    }
    ScenarioChecks.origin(published, given, plan);
    moved();
    if (audit.scope.recorded() && !published.text("id").equals(audit.study.baseline().id())) {
      changes(given.isPresent());
    }
    withinBound();
    MeasureChecks.check(published.at("measures").under("measures"), plan, audit.scope.recorded());
    criteria.forEach(this::finding);
    if (plan.whole().isPresent() && audit.study.geography().shapes().isPresent()) {
      String shapes = "plans/" + published.text("id") + ".geojson";
      published.require(audit.folder.has(shapes), shapes + " is missing");
    }
  }

  private void finding(String id, CriterionChecks checks) {
    PublishedFigures finding = published.at("criteria").at(id).under("figures of " + id);
    boolean ran = audit.ran(id);
    if (ran && audit.applies(checks, audit.audited()) && checks.isAdvisory(audit.study.kind())) {
      finding.expect("advisory", true);
      finding.require(finding.has("advisory_reason"), "does not say why it is advisory");
    } else {
      finding.require(
          !finding.has("advisory") && !finding.has("advisory_reason"),
          "is not advisory in this study");
    }
    boolean onOwnTerms =
        published.text("kind").equals("input") || published.text("id").equals(BurdenPlanChecks.ID);
    boolean applies =
        onOwnTerms
            ? audit.applies(checks, plan)
            : audit.applies(checks, audit.audited()) && checks.applies(plan, audit);
    if (!ran || !applies) {
      finding.expect("verdict", "not_applicable");
      finding.require(finding.has("reason"), "gives no reason");
    } else if (finding.isMeasured()) {
      checks.finding(finding, plan);
      if (audit.scope.recorded()) {
        checks.laterFigures(finding, plan);
      }
    } else {
      finding.require(false, "has no verdict, though the criterion was run and applies");
    }
  }

  /** Titles may be reworded between releases, but none takes that of another plan. */
  private void title(String id) {
    String title = published.text("title");
    Set<String> bearers =
        Bundles.holding(TITLES, Locale.ROOT).keySet().stream()
            .filter(key -> key.startsWith(TITLES) && Message.of(key).text().equals(title))
            .collect(Collectors.toSet());
    boolean ofGivenPlan =
        audit.study.plans().stream().anyMatch(given -> given.title().equals(title));
    published.require(
        bearers.contains(TITLES + id) || (bearers.isEmpty() && !ofGivenPlan && !title.isBlank()),
        "does not have its own title");
  }

  private void computed(Map<String, CriterionChecks> criteria) {
    String id = published.text("id");
    title(id);
    boolean adoptable = id.startsWith("better-");
    published.expect("kind", adoptable ? "adoptable" : "yardstick");
    PublishedFigures limits = published.under("limits of computed plans");
    PlacementChecks.everyonePlaced(limits, plan, true);
    if (adoptable) {
      AdoptablePlanChecks.check(limits, plan, audit);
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
    boolean drawnAfresh = isDrawnAfresh();
    boolean renumbered =
        study.kind() == StudyKind.ELECTIONS
            && (given || drawnAfresh || !study.baseline().equals(study.audited()));
    ChangeChecks fromBaseline =
        new ChangeChecks(published.at("change"), audit.baseline(), plan, renumbered);
    fromBaseline.check();
    audit.recordChange(published.text("id"), fromBaseline.change);
    if (!given) {
      ChangeChecks fromAudited =
          new ChangeChecks(published.at("change_from_audited"), audit.audited(), plan, drawnAfresh);
      fromAudited.check();
      double twice =
          ChangeChecks.movedTwice(
              audit.change(study.audited().id()), fromBaseline.change, fromAudited.change);
      published.at("change").expect("moved_twice", twice);
      published.at("change_from_audited").expect("moved_twice", twice);
    }
  }

  /** A computed plan's own figure must lie on the right side of its bound. */
  private void withinBound() {
    PublishedFigures bound = published.at("bound");
    String[] figure = bound.text("figure").split("\\.", 2);
    PublishedFigures holder = figure[0].equals("measures") ? published : published.at("criteria");
    if (figure.length == 2 && holder.has(figure[0])) {
      double reached = holder.at(figure[0]).number(figure[1]);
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
    boolean renumbered =
        audit.study.kind() == StudyKind.ELECTIONS
            && (isDrawnAfresh()
                || (published.text("kind").equals("input")
                    && !published.text("id").equals(audit.study.audited().id())));
    if (renumbered) {
      new Routes(audit.audited(), plan)
          .requireBestPairing(
              counterparts,
              standsFor.entrySet().stream()
                  .map(pair -> new Routes.Route(pair.getValue(), pair.getKey()))
                  .collect(Collectors.toSet()));
    } else {
      counterparts.require(standsFor.isEmpty(), "pairs districts that are not renumbered");
    }
    published.expect("moved", movedFrom(audit.study.audited().assignment(), standsFor));
    published.expect(
        "moved_from_baseline",
        audit.study.kind() == StudyKind.ELECTIONS
            ? OptionalDouble.empty()
            : OptionalDouble.of(movedFrom(audit.study.baseline().assignment(), Map.of())));
  }

  private boolean isDrawnAfresh() {
    return plan.study.sites().size() > audit.study.sites().size();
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
