package org.plumbline.verify;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.format.InputException;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;

/** Holds a published folder against the study that it claims to audit. */
public final class Verifier {
  private static final String AUDIT = "audit.json";
  private static final int NEWEST_FORMAT = 1;

  private final Map<String, CriterionChecks> criteria = new LinkedHashMap<>();
  private final AuditUnderReview dossier;

  private Verifier(AuditUnderReview dossier) {
    this.dossier = dossier;
    criteria.put("parity", new ParityChecks());
    criteria.put("proportionality", new ProportionalityChecks());
    criteria.put("envy", new EnvyChecks());
    criteria.put("spatial-inequality", new SpatialChecks());
    criteria.put("local-fairness", new LocalChecks());
  }

  public static Verification verify(Study study, Path directory) {
    PublishedFolder folder = new PublishedFolder(directory);
    if (!folder.isPublic(AUDIT) && !folder.isPublic(HashChecks.MANIFEST)) {
      throw new InputException(
          directory + " has no " + AUDIT + ". Name the folder that plumbline audit wrote.");
    }
    Checklist checklist = new Checklist();
    Optional<PublishedFigures> audit = readAudit(folder, checklist);
    audit.ifPresent(new Verifier(new AuditUnderReview(study, folder))::check);
    return checklist.close(audit);
  }

  private static Optional<PublishedFigures> readAudit(PublishedFolder folder, Checklist checklist) {
    try {
      // With a key given twice, two programs could read two different figures.
      JsonNode root =
          JsonMapper.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .build()
              .readTree(folder.text(AUDIT));
      if (root.path("format").asInt() > NEWEST_FORMAT) {
        throw new InputException(
            AUDIT
                + " is in format "
                + root.path("format")
                + ", which a later Plumbline wrote. Verify it with that release.");
      }
      return Optional.of(new PublishedFigures(root, AUDIT, "plans", checklist));
    } catch (JsonProcessingException | Unreadable e) {
      checklist.record("plans", AUDIT, false, () -> "is missing, or is not JSON");
      return Optional.empty();
    }
  }

  private void check(PublishedFigures audit) {
    Study study = dossier.study;
    HashChecks.inputs(audit, study);
    guarded(audit, () -> HashChecks.outputs(audit, dossier.folder));
    audit.expect("format", NEWEST_FORMAT);
    audit.expect("audited", study.audited().id());
    List<PublishedFigures> plans = audit.at("plans").items();
    List<String> published = plans.stream().map(plan -> plan.text("id")).toList();
    audit
        .at("plans")
        .requireNone(
            study.plans().stream().map(Plan::id).filter(id -> !published.contains(id)),
            "leaves out the study's plan");
    plans.forEach(plan -> guarded(plan, () -> new PlanChecks(plan, dossier).run(criteria)));
    for (PublishedFigures complaint :
        audit.at("complaints").under("complaints and their evidence").items()) {
      guarded(
          complaint,
          () ->
              Optional.ofNullable(criteria.get(complaint.text("criterion")))
                  .orElseThrow(() -> new Unreadable("it names no criterion"))
                  .complaint(complaint, dossier));
    }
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
