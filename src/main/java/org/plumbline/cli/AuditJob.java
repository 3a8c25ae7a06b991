package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Auditor;
import org.plumbline.audit.Scope;
import org.plumbline.format.InputException;
import org.plumbline.model.InputFile;
import org.plumbline.model.Study;
import org.plumbline.report.Report;
import org.plumbline.solver.Solvers;
import org.plumbline.study.StudyReader;
import org.plumbline.work.Workers;

/** Reads one study, audits it and writes its folder. */
record AuditJob(Path study, List<String> overrides, Scope scope, Report report) {

  record Done(Audit audit, Path index) {}

  Done run(Workers workers, PrintWriter err) {
    Solvers.preload();
    Study read = StudyReader.read(study, overrides, workers);
    requireInputsSafe(read);
    Terminal.warn(read.warnings(), err);
    Audit audit = Auditor.audit(read, scope, workers);
    Terminal.warn(audit.warnings().subList(read.warnings().size(), audit.warnings().size()), err);
    return new Done(audit, report.write(audit, workers));
  }

  /** A plan from an earlier report is a natural input, and the next report would replace it. */
  private void requireInputsSafe(Study read) {
    for (InputFile input : read.inputs()) {
      if (report.replaces(input.location())) {
        throw new InputException(
            input.file()
                + " is an input of this study, and the new report would replace it. Copy it out of the output folder, or choose another with --out.");
      }
    }
  }
}
