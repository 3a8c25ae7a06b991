package org.plumbline.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.format.InputException;
import org.plumbline.model.SmallGroups;
import org.plumbline.model.Study;
import org.plumbline.verify.complaints.ComplaintListChecks;
import org.plumbline.verify.plans.AppraisalChecks;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.ClosureChecks;
import org.plumbline.verify.plans.CriterionChecks;
import org.plumbline.verify.plans.LimitListChecks;
import org.plumbline.verify.plans.PlanChecks;
import org.plumbline.verify.plans.ScenarioChecks;
import org.plumbline.verify.published.Checklist;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.PublishedFolder;
import org.plumbline.verify.published.Unreadable;

/** Checks a published folder against the study that it claims to audit. */
public final class Verifier {
  private static final String AUDIT = "audit.json";
  private static final int NEWEST_FORMAT = 1;

  private final Study study;

  private final PublishedFigures root;
  private final AuditUnderReview audit;

  private Verifier(Study study, PublishedFolder folder, PublishedFigures root) {
    this.study = study;

    this.root = root;
    this.audit = new AuditUnderReview(study, folder, root);
  }

  /** Checks by arithmetic, and then, if all is well so far, against a rerun of the audit. */
  public static Verification verify(Study study, Path directory, Rerun rerun) {
    PublishedFolder folder = new PublishedFolder(directory);
    if (!folder.isPublic(AUDIT) && !folder.isPublic(HashChecks.MANIFEST)) {
      throw new InputException(
          directory + " has no " + AUDIT + ". Name the folder that plumbline audit wrote.");
    }
    Checklist checklist = new Checklist();
    Optional<PublishedFigures> shown = read(AUDIT, folder, checklist);
    if (shown.isEmpty()) {
      return result(checklist, shown, false);
    }
    HashChecks.inputs(shown.get(), study);
    shown.get().guarded(() -> HashChecks.outputs(shown.get(), folder));
    boolean rounded = shown.get().has("min_count");
    Optional<PublishedFigures> exact = rounded ? exactAudit(shown.get(), study, folder) : shown;
    if (exact.isEmpty()) {
      return result(checklist, exact, false);
    }
    Verifier verifier =
        new Verifier(rounded ? SmallGroups.leaveOut(study) : study, folder, exact.get());
    RerunChecks rerunChecks = new RerunChecks(exact.get(), verifier.audit, rerun);
    WarningChecks.check(exact.get(), verifier.study, rerunChecks.isSameBuild());
    if (rerunChecks.isSameBuild() || ScenarioChecks.areDrawnAlike(exact.get(), verifier.audit)) {
      verifier.figures();
    }
    return result(checklist, exact, rerunChecks.check(study));
  }

  private static Verification result(
      Checklist checklist, Optional<PublishedFigures> audit, boolean rerun) {
    return new Verification(
        checklist.checked(),
        checklist.unchecked(audit),
        checklist.failures(),
        checklist.cautions(),
        checklist.foreignFiles(),
        rerun);
  }

  /** Where the public figures are rounded, the private ones are rechecked in their place. */
  private static Optional<PublishedFigures> exactAudit(
      PublishedFigures shown, Study study, PublishedFolder folder) {
    if (!folder.has(RoundingChecks.EXACT_AUDIT)) {
      shown.require(
          false,
          "is rounded, so no figure can be rechecked without the folder DIR.private. Only the hashes were checked");
      return Optional.empty();
    }
    Optional<PublishedFigures> exact = read(RoundingChecks.EXACT_AUDIT, folder, shown.checklist());
    exact.ifPresent(
        root -> {
          root.expect("min_count", study.settings().minCount());
          RoundingChecks.check(shown, root.node(), study.settings().minCount());
          root.at("files")
              .items()
              .forEach(file -> file.expect("private", !folder.isPublic(file.text("file"))));
        });
    return exact;
  }

  private static Optional<PublishedFigures> read(
      String file, PublishedFolder folder, Checklist checklist) {
    try {
      JsonNode root = folder.json(file);
      if (root.path("format").asInt() > NEWEST_FORMAT) {
        throw new InputException(
            file
                + " is in format "
                + root.path("format")
                + ", which a later Plumbline wrote. Verify it with that release.");
      }
      return Optional.of(new PublishedFigures(root, file, "plans", checklist));
    } catch (Unreadable e) {
      checklist.record("plans", file, false, () -> "is missing, or is not JSON");
      return Optional.empty();
    }
  }

  private void figures() {
    root.expect("format", NEWEST_FORMAT);
    root.expect("title", study.title());
    root.expect("kind", study.kind().key());
    root.expect("audited", study.audited().id());
    root.expect("baseline", study.baseline().id());
    Map<String, CriterionChecks> criteria = criterionChecks();
    root.at("plans")
        .items()
        .forEach(plan -> plan.guarded(() -> new PlanChecks(plan, audit).run(criteria)));
    root.guarded(() -> new ScopeChecks(root, audit).check(criteria));
    if (audit.scope.recorded()) {
      LimitListChecks.check(root, criteria, audit);
      new ClosureChecks(audit).check(root);
      criteria.forEach(
          (id, checks) -> root.guarded(() -> AppraisalChecks.check(id, checks, audit)));
    }
    ComplaintListChecks.check(root, criteria, audit);
  }

  /** The checks of every criterion that is required or that any plan names. One with none fails. */
  private Map<String, CriterionChecks> criterionChecks() {
    Set<String> ids = new LinkedHashSet<>(ScopeChecks.CRITERIA);
    root.at("plans").items().forEach(plan -> ids.addAll(plan.at("criteria").names()));
    Map<String, CriterionChecks> criteria = new LinkedHashMap<>();
    for (String id : ids) {
      CriterionChecks.named(id)
          .ifPresentOrElse(
              checks -> criteria.put(id, checks),
              () ->
                  root.require(
                      false,
                      "has findings of the criterion '"
                          + id
                          + "', which this release cannot check. Verify it with the release that wrote it"));
    }
    return criteria;
  }
}
