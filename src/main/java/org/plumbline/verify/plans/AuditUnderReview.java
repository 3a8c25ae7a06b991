package org.plumbline.verify.plans;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.PublishedFolder;
import org.plumbline.verify.published.RecordedScope;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.AllocationFile;
import org.plumbline.verify.recount.Change;
import org.plumbline.verify.recount.Indices;
import org.plumbline.verify.recount.PlanTerms;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.Routes;

/** A study and its published folder, with the plans that have been read from it. */
public final class AuditUnderReview {
  public final Study study;
  public final PublishedFolder folder;

  public final RecordedScope scope;

  private final Indices indices;
  private final Recount audited;
  private final Recount baseline;
  private final Map<String, Recount> plans = new HashMap<>();
  private final Map<String, PublishedFigures> claims = new HashMap<>();

  private final Map<String, Change> changes = new HashMap<>();

  public AuditUnderReview(Study study, PublishedFolder folder, PublishedFigures root) {
    this.scope = RecordedScope.read(root);
    root.at("plans").items().forEach(plan -> claims.put(plan.text("id"), plan));
    this.study = study;
    this.folder = folder;
    this.indices = new Indices(study);
    this.audited =
        new Recount(new PlanTerms(study, study.audited()), indices, study.audited().assignment());
    this.baseline =
        new Recount(new PlanTerms(study, study.baseline()), indices, study.baseline().assignment());
    changes.put(
        study.baseline().id(),
        new Change(new Routes(baseline, baseline), IntUnaryOperator.identity()));
  }

  /** Whether the audit ran the criterion, whether or not it then applied. */
  public boolean ran(String criterion) {
    return scope.ran(criterion, auditedFinding(criterion));
  }

  /** Whether the criterion is owed complaints and computed plans. */
  public boolean counts(String criterion, CriterionChecks checks) {
    return ran(criterion) && applies(checks, audited) && !checks.isAdvisory(study.kind());
  }

  /** Whether the criterion has a verdict on the audited plan, or on another given one. */
  boolean applies(CriterionChecks checks, Recount given) {
    return checks.applies(given, this)
        && (!scope.recorded() || (checks.couldFail(audited) && checks.couldFail(given)));
  }

  /** Those that could be a remedy, which one that splits units cannot. */
  public Stream<Recount> adoptablePlans() {
    return plans.keySet().stream()
        .filter(id -> claimsOf(id).text("kind").equals("adoptable"))
        .map(this::plan)
        .filter(plan -> plan.whole().isPresent());
  }

  public Recount baseline() {
    return baseline;
  }

  /**
   * The ids of the published plans that the audited one is compared with, by the comparison's name.
   */
  public Map<String, List<String>> comparators() {
    return new TreeMap<>(
        Map.of(
            "against_baseline",
            study.baseline().equals(study.audited()) ? List.of() : List.of(study.baseline().id()),
            "against_neutral",
            neutralPlans()));
  }

  public List<String> neutralPlans() {
    return Stream.of(NeutralPlanChecks.NEAREST, NeutralPlanChecks.LEAST_TRAVEL)
        .filter(plans::containsKey)
        .toList();
  }

  /** A published plan that has been read. */
  public Recount plan(String id) {
    return known(plans, id);
  }

  /** A checked plan's change from the baseline. */
  public Change change(String id) {
    return known(changes, id);
  }

  void recordChange(String id, Change change) {
    changes.put(id, change);
  }

  /** The audited plan as the study gives it, whatever the folder says. */
  public Recount audited() {
    return audited;
  }

  /** Reads a plan's file, and counts it on the terms that it is judged by. */
  Recount readPlan(PublishedFigures plan) {

    Optional<Plan> given =
        study.plans().stream().filter(each -> each.id().equals(plan.text("id"))).findFirst();
    Recount recount =
        read(
            plan.text("file"),
            given.map(own -> new PlanTerms(study, own)).orElse(audited.terms),
            plan.text("kind").equals("yardstick"));
    if (plan.text("id").equals(BurdenPlanChecks.ID)
        && recount.allocation instanceof Assignment whole) {
      Plan own = new Plan(BurdenPlanChecks.ID, BurdenPlanChecks.ID, whole);
      recount = new Recount(new PlanTerms(audited.study, own), indices, whole);
    }
    plans.put(plan.text("id"), recount);
    return recount;
  }

  /** Reads a complaint's evidence, which must place everyone. */
  public Recount evidence(PublishedFigures complaint) {
    Recount evidence = read(complaint.text("evidence"), audited.terms, false);
    PlacementChecks.everyonePlaced(complaint, evidence, false);
    return evidence;
  }

  public void requireEvidenceIsAuditedPlan(PublishedFigures complaint) {
    complaint.require(
        evidence(complaint).allocation.equals(audited.allocation),
        complaint.text("evidence") + " is not the audited plan");
  }

  /** The adoptable plan that a complaint cites. */
  public Optional<Recount> remedy(PublishedFigures complaint) {
    if (!complaint.has("remedy")) {
      return Optional.empty();
    }
    Recount remedy = plans.get(complaint.text("remedy"));
    if (remedy == null
        || remedy.whole().isEmpty()
        || !claimsOf(complaint.text("remedy")).text("kind").equals("adoptable")) {
      throw new Unreadable("its remedy is not a published adoptable plan");
    }
    return Optional.of(remedy);
  }

  /** The cited remedy, once its mean for the group has been checked. */
  public Optional<Recount> remedyRaisingMean(PublishedFigures complaint, int group) {
    Optional<Recount> remedy = remedy(complaint);
    remedy.ifPresent(
        plan -> {
          complaint.at("figures").expect("remedy_mean", plan.meanValue(group));
          complaint.require(
              plan.meanValue(group) > audited.meanValue(group),
              "its remedy does not help the group");
        });
    return remedy;
  }

  public void requireEvidenceIsRemedy(PublishedFigures complaint) {
    complaint.require(
        remedy(complaint)
            .map(plan -> plan.allocation)
            .equals(Optional.of(evidence(complaint).allocation)),
        complaint.text("evidence") + " is not its remedy");
  }

  public static int firstDistrict(PublishedFigures complaint, Recount plan) {
    return plan.indices.site(complaint.texts("districts").stream().findFirst().orElse(""));
  }

  /** The published finding of one criterion on one plan. */
  public PublishedFigures finding(String planId, String criterion) {
    return claimsOf(planId).at("criteria").at(criterion);
  }

  public PublishedFigures auditedFinding(String criterion) {
    return finding(study.audited().id(), criterion);
  }

  public PublishedFigures claimsOf(String planId) {
    return known(claims, planId);
  }

  private static <T> T known(Map<String, T> byPlan, String id) {
    return Optional.ofNullable(byPlan.get(id))
        .orElseThrow(
            () -> new Unreadable("the plan '" + id + "' is not published, or cannot be read"));
  }

  private Recount read(String file, PlanTerms terms, boolean mayDrawAfresh) {
    List<List<String>> table = folder.table(file);
    try {
      List<String> fresh =
          table.stream()
              .skip(1)
              .filter(row -> row.size() == 2)
              .map(row -> row.get(1))
              .distinct()
              .filter(id -> !indices.hasSite(id))
              .toList();
      if (mayDrawAfresh && !fresh.isEmpty()) {
        Study wider = study.withDistricts(fresh);
        Indices widerNames = new Indices(wider);
        return new Recount(
            new PlanTerms(wider, study.audited()),
            widerNames,
            AllocationFile.parse(table, wider, widerNames));
      }
      return new Recount(terms, indices, AllocationFile.parse(table, study, indices));
    } catch (Unreadable fault) {
      throw new Unreadable(file + ": " + fault.getMessage(), fault);
    }
  }
}
