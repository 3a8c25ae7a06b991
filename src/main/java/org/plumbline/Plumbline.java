package org.plumbline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Auditor;
import org.plumbline.audit.Scope;
import org.plumbline.format.ForeignFiles;
import org.plumbline.format.InputException;
import org.plumbline.model.Study;
import org.plumbline.report.folder.OutputFolder;
import org.plumbline.study.StudyReader;
import org.plumbline.verify.Verification;
import org.plumbline.verify.Verifier;

/**
 * The Java API, which the command line uses too: read a {@link Study}, make an {@link Audit} of it,
 * write the report, and verify a published one.
 *
 * <p>A user's mistake is an {@link InputException}.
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
    return read(study, List.of(overrides), Options.DEFAULT);
  }

  public static Study read(Path study, List<String> overrides, Options options) {
    return options.run(workers -> StudyReader.read(study, overrides, workers));
  }

  /** Runs every criterion, and computes every plan. */
  public static Audit audit(Study study) {
    return audit(study, Scope.EVERYTHING);
  }

  public static Audit audit(Study study, Scope scope) {
    return audit(study, scope, Options.DEFAULT);
  }

  public static Audit audit(Study study, Scope scope, Options options) {
    return options.run(workers -> Auditor.audit(study, scope, workers));
  }

  /** Writes the output folder, and returns the path of its {@code index.html}. */
  public static Path write(Audit audit, Path folder) {
    return write(audit, Destination.at(folder), Options.DEFAULT);
  }

  public static Path write(Audit audit, Destination destination, Options options) {
    return options.run(workers -> destination.report(options.language()).write(audit, workers));
  }

  /**
   * Rechecks a published folder against its study by arithmetic, and then against a rerun of the
   * audit.
   *
   * @throws InputException if a killed run had left the folder half replaced. It is repaired but
   *     not passed, since it is then no longer the folder that was handed in.
   */
  public static Verification verify(Study study, Path folder) {
    return verify(study, folder, Options.DEFAULT);
  }

  public static Verification verify(Study study, Path folder, Options options) {
    List<String> repairs = new ArrayList<>();
    for (Path each : Destination.withPrivateFolders(folder)) {
      if (OutputFolder.finishInterruptedWrite(each)) {
        repairs.add(
            each
                + " was left half replaced by a run that stopped. It now holds that run's report, with any edited file under "
                + ForeignFiles.EDITED_FOLDER
                + ". Verify it again, and replace any copy that you have published.");
      }
    }
    if (!repairs.isEmpty()) {
      throw new InputException(repairs);
    }
    return Verifier.verify(study, folder, new AuditRerun(options));
  }
}
