package org.plumbline.verify;

import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.PublishedFolder;
import org.plumbline.verify.published.RecordedRun;
import org.plumbline.verify.published.RecordedScope;

/**
 * That the folder holds exactly what the same build writes for the study, or why that is unknown.
 */
final class RerunChecks {
  static final String TOPIC = "files against a rerun of the audit";

  private final PublishedFigures root;
  private final AuditUnderReview audit;
  private final Rerun rerun;
  private final Optional<RecordedRun> run;
  private final boolean sameBuild;

  RerunChecks(PublishedFigures root, AuditUnderReview audit, Rerun rerun) {
    this.root = root;
    this.audit = audit;
    this.rerun = rerun;
    run =
        audit.scope.recorded()
            ? Optional.of(RecordedRun.read(root, audit.scope))
            : Optional.empty();
    sameBuild = run.filter(rerun::isSameBuild).isPresent();
  }

  boolean isSameBuild() {
    return sameBuild;
  }

  /** Returns whether the audit was run again. A folder that has already failed is not worth it. */
  boolean check(Study study) {
    if (!root.checklist().failures().isEmpty() && isSameBuild()) {
      return false;
    }
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      root.caution(
          "The audit was not run again, since "
              + obstacle.get()
              + ". So the pages, the GeoJSON and the wording of claims, warnings and reasons are not confirmed, nor is anything that only a search or a solver gives, such as the absence of envy.");
      return false;
    }
    RecordedRun recorded = run.orElseThrow();
    Settings settings = study.settings();
    if (recorded.effort() != settings.alternatives().effort()
        || recorded.seed() != settings.alternatives().seed()
        || recorded.ensemblePlans() != settings.ensemblePlans()) {
      root.caution(
          "The audit did not use the study's effort, seed and ensemble size, but "
              + recorded.effort()
              + ", "
              + recorded.seed()
              + " and "
              + recorded.ensemblePlans()
              + ". It was run again with those.");
    }
    root.guarded(() -> compare(rerun.files(study, recorded)));
    return true;
  }

  private Optional<String> obstacle() {
    if (run.isEmpty()) {
      return Optional.of(
          "the folder records no scope, like those of release 0.1.0, and was held to that release's rules");
    }
    if (!isSameBuild()) {
      return Optional.of(
          "the folder says that another build wrote it (release "
              + run.get().release()
              + ", build "
              + run.get().build()
              + ")");
    }
    if (ScopeChecks.CRITERIA.stream()
        .anyMatch(id -> RecordedScope.lackedSolver(audit.auditedFinding(id), id))) {
      return Optional.of("the folder says that it was made on a computer without OR-Tools");
    }
    return rerun.obstacle();
  }

  private void compare(Map<String, String> written) {
    PublishedFolder folder = audit.folder;
    written.forEach(
        (path, text) -> {
          Optional<String> fault =
              folder.has(path)
                  ? FileComparison.difference(path, folder, text)
                  : Optional.of("is missing");
          root.checklist().record(TOPIC, path, fault.isEmpty(), fault::orElseThrow);
        });
    for (String path : HashChecks.manifest(folder).keySet()) {
      if (!written.containsKey(path)) {
        root.checklist().record(TOPIC, path, false, () -> "is not a file that the audit writes");
      }
    }
  }
}
