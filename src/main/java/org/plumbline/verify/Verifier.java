package org.plumbline.verify;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.format.InputException;
import org.plumbline.model.Plan;
import org.plumbline.model.SmallGroups;
import org.plumbline.model.Study;

/** Checks a published folder against the study that it claims to audit. */
public final class Verifier {
  private static final String AUDIT = "audit.json";
  private static final int NEWEST_FORMAT = 1;

  /**
   * Every release publishes these. A later criterion is not added here, since older folders lack
   * it.
   */
  private static final List<String> REQUIRED_CRITERIA =
      List.of("parity", "proportionality", "envy", "spatial-inequality", "local-fairness");

  private final AuditUnderReview review;

  private Verifier(AuditUnderReview review) {
    this.review = review;
  }

  public static Verification verify(Study study, Path directory) {
    PublishedFolder folder = new PublishedFolder(directory);
    if (!folder.isPublic(AUDIT) && !folder.isPublic(HashChecks.MANIFEST)) {
      throw new InputException(
          directory + " has no " + AUDIT + ". Name the folder that plumbline audit wrote.");
    }
    Checklist checklist = new Checklist();
    Optional<PublishedFigures> shown = readAudit(folder, AUDIT, checklist);
    shown.ifPresent(
        root -> {
          HashChecks.inputs(root, study);
          guarded(root, () -> HashChecks.outputs(root, folder));
        });
    Optional<PublishedFigures> audit = shown.flatMap(root -> exactAudit(root, study, folder));
    Study audited =
        shown.filter(Verifier::isRounded).isPresent() ? SmallGroups.leaveOut(study) : study;
    audit.ifPresent(
        root ->
            new Verifier(
                    new AuditUnderReview(
                        audited, folder, RecordedScope.read(root, study.audited().id())))
                .check(root));
    return checklist.close(audit);
  }

  private static boolean isRounded(PublishedFigures shown) {
    return shown.has("min_count");
  }

  /** Where the public figures are rounded, the private ones are rechecked in their place. */
  private static Optional<PublishedFigures> exactAudit(
      PublishedFigures shown, Study study, PublishedFolder folder) {
    if (!isRounded(shown)) {
      return Optional.of(shown);
    }
    if (!folder.has(RoundingChecks.EXACT_AUDIT)) {
      shown.require(
          false,
          "is rounded, so no figure can be rechecked without the folder DIR.private. Only the hashes were checked");
      return Optional.empty();
    }
    Optional<PublishedFigures> exact =
        readAudit(folder, RoundingChecks.EXACT_AUDIT, shown.checklist());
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

  private static Optional<PublishedFigures> readAudit(
      PublishedFolder folder, String file, Checklist checklist) {
    try {
      // With a key given twice, two programs could read two different figures.
      JsonNode root =
          JsonMapper.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .build()
              .readTree(folder.text(file));
      if (root.path("format").asInt() > NEWEST_FORMAT) {
        throw new InputException(
            AUDIT
                + " is in format "
                + root.path("format")
                + ", which a later Plumbline wrote. Verify it with that release.");
      }
      return Optional.of(new PublishedFigures(root, file, "plans", checklist));
    } catch (JsonProcessingException | Unreadable e) {
      checklist.record("plans", file, false, () -> "is missing, or is not JSON");
      return Optional.empty();
    }
  }

  private void check(PublishedFigures audit) {
    Study study = review.study;
    audit.expect("format", NEWEST_FORMAT);
    audit.expect("audited", study.audited().id());
    List<PublishedFigures> plans = audit.at("plans").items();
    List<String> published = plans.stream().map(plan -> plan.text("id")).toList();
    audit
        .at("plans")
        .requireNone(
            study.plans().stream().map(Plan::id).filter(id -> !published.contains(id)),
            "leaves out the study's plan");
    Map<String, CriterionChecks> criteria = criterionChecks(audit, plans);
    plans.forEach(plan -> guarded(plan, () -> new PlanChecks(plan, review).run(criteria)));
    if (review.scope.recorded()) {
      criteria.forEach(
          (id, checks) -> guarded(audit, () -> AppraisalChecks.check(id, checks, review)));
    }
    for (PublishedFigures complaint :
        audit.at("complaints").under("complaints and their evidence").items()) {
      guarded(
          complaint,
          () ->
              ComplaintChecks.named(complaint.text("criterion"))
                  .orElseThrow(() -> new Unreadable("it names no criterion"))
                  .complaint(complaint, review));
    }
  }

  /** The checks of every criterion that is required or that any plan names. One with none fails. */
  private static Map<String, CriterionChecks> criterionChecks(
      PublishedFigures audit, List<PublishedFigures> plans) {
    Set<String> ids = new LinkedHashSet<>(REQUIRED_CRITERIA);
    plans.forEach(plan -> ids.addAll(plan.at("criteria").names()));
    Map<String, CriterionChecks> criteria = new LinkedHashMap<>();
    for (String id : ids) {
      CriterionChecks.named(id)
          .ifPresentOrElse(
              checks -> criteria.put(id, checks),
              () ->
                  audit.require(
                      false,
                      "has findings of the criterion '"
                          + id
                          + "', which this release cannot check. Verify it with the release that wrote it"));
    }
    return criteria;
  }

  /** One unreadable part must not hide what is wrong with the others. */
  private static void guarded(PublishedFigures part, Runnable checks) {
    try {
      checks.run();
    } catch (Unreadable fault) {
      part.require(false, String.valueOf(fault.getMessage()));
    }
  }
}
