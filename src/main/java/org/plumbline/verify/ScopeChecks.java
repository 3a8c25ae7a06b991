package org.plumbline.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.plans.AdoptablePlanChecks;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.CriterionChecks;
import org.plumbline.verify.plans.NeutralPlanChecks;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.RecordedScope;

/** That the audit has all that its recorded scope calls for, and what that scope leaves out. */
final class ScopeChecks {
  /** Every release has these. A later criterion is not added here, since older folders lack it. */
  static final List<String> CRITERIA =
      List.of("parity", "proportionality", "envy", "spatial-inequality", "local-fairness");

  /** Fields that no folder has unless it records its scope. */
  private static final List<String> ADDED_WITH_SCOPE =
      List.of(
          "run",
          "limits",
          "closures",
          "drawn",
          "change_from_audited",
          "by_group",
          "against_baseline",
          "against_neutral",
          "sensitivity",
          "margin",
          "robust");

  private final PublishedFigures root;
  private final AuditUnderReview audit;
  private final RecordedScope scope;

  ScopeChecks(PublishedFigures root, AuditUnderReview audit) {
    this.root = root.under("scope");
    this.audit = audit;
    this.scope = audit.scope;
  }

  void check(Map<String, CriterionChecks> criteria) {
    if (scope.recorded()) {
      root.at("scope")
          .requireNone(
              scope.criteria().stream().filter(id -> !criteria.containsKey(id)),
              "names an unknown criterion");
    } else {
      root.requireNone(
          ADDED_WITH_SCOPE.stream().filter(this::hasField),
          "has no scope, though it has what only a release that records one writes");
    }
    Set<String> due = new LinkedHashSet<>(audit.study.plans().stream().map(Plan::id).toList());
    List<String> notRun = new ArrayList<>();
    criteria.forEach(
        (id, checks) -> {
          if (!audit.ran(id)) {
            notRun.add(id);
          } else if (audit.counts(id, checks)) {
            due.addAll(scope.adoptable() ? List.of("better-" + id) : List.of());
            due.addAll(scope.yardsticks() ? checks.yardsticks() : List.of());
          }
        });
    plans(due);
    if (!notRun.isEmpty()) {
      root.caution(
          "The audit did not run these criteria, so it shows nothing for or against the plan on them: "
              + String.join(", ", notRun)
              + ".");
    }
    if (!scope.adoptable()) {
      root.caution(
          "The audit sought no adoptable plan, so it has no remedy, nor any complaint that rests on one.");
    }
    if (!scope.yardsticks()) {
      root.caution("The audit computed no yardstick, and tried no other settings.");
    }
  }

  private boolean hasField(String name) {
    return root.has(name)
        || root.at("plans").items().stream()
            .anyMatch(
                plan ->
                    plan.has(name)
                        || plan.at("change").has(name)
                        || plan.at("criteria")
                            .node()
                            .valueStream()
                            .anyMatch(finding -> finding.has(name)));
  }

  /** Each plan that is due is either published, or listed as left out. */
  private void plans(Set<String> due) {
    Study study = audit.study;
    if (scope.adoptable()) {
      due.add("better-overall");
    }
    if (scope.recorded() && scope.adoptable()) {
      due.addAll(AdoptablePlanChecks.boardPlansDue(audit.audited()));
    }
    if (scope.recorded()
        && scope.yardsticks()
        && study.kind() == StudyKind.SCHOOLS
        && study.travel().isPresent()) {
      due.addAll(List.of(NeutralPlanChecks.NEAREST, NeutralPlanChecks.LEAST_TRAVEL));
    }
    List<PublishedFigures> omitted = root.at("omitted").items();
    root.at("omitted").require(root.node().path("omitted").isArray(), "is missing");
    omitted.forEach(
        omission -> omission.require(!omission.text("reason").isEmpty(), "gives no reason"));
    root.at("plans")
        .expectRows(
            plan -> plan.text("id"),
            due.stream()
                .filter(
                    id ->
                        !mayBeOmitted(id)
                            || omitted.stream()
                                .noneMatch(omission -> omission.text("id").equals(id))));
    boolean ensembleOmitted =
        omitted.stream().anyMatch(omission -> omission.text("id").equals("ensemble"));
    if (study.kind() == StudyKind.ELECTIONS && !root.has("ensemble") && !ensembleOmitted) {
      root.require(!(root.at("run").number("ensemble_plans") > 0), "leaves out its ensemble");
      if (study.settings().ensemblePlans() > 0) {
        root.caution("The audit drew no ensemble of neutral plans.");
      }
    }
    root.at("omitted")
        .requireNone(
            omitted.stream()
                .map(omission -> omission.text("id"))
                .filter(id -> !due.contains(id) && !id.equals("ensemble")),
            "names a plan that its scope does not call for");
  }

  private boolean mayBeOmitted(String plan) {
    return !plan.equals(NeutralPlanChecks.NEAREST)
        && audit.study.plans().stream().noneMatch(given -> given.id().equals(plan));
  }
}
