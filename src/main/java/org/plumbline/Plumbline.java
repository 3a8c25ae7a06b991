package org.plumbline;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Auditor;
import org.plumbline.audit.Scope;
import org.plumbline.model.Study;
import org.plumbline.report.Report;
import org.plumbline.study.StudyReader;
import org.plumbline.work.Workers;

/**
 * The Java API: files, to a {@link Study}, to an {@link Audit}, to a report.
 *
 * <p>A user's mistake is an {@link org.plumbline.format.InputException}.
 */
public final class Plumbline {
  private Plumbline() {}

  /**
   * Reads and validates a study.
   *
   * @param study a YAML file, or a folder that holds {@code audit.yaml}
   * @param overrides {@code KEY=VALUE}, as for {@code --set}
   */
  public static Study read(Path study, String... overrides) {
    return Workers.onAllCores(workers -> StudyReader.read(study, List.of(overrides), workers));
  }

  /** Runs every criterion, and computes every plan. */
  public static Audit audit(Study study) {
    return audit(study, Scope.EVERYTHING);
  }

  public static Audit audit(Study study, Scope scope) {
    return Workers.onAllCores(workers -> Auditor.audit(study, scope, workers));
  }

  /** Writes the output folder, and returns the path of its {@code index.html}. */
  public static Path write(Audit audit, Path folder) {
    return Workers.onAllCores(workers -> new Report(folder, Locale.ROOT).write(audit, workers));
  }
}
