package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Auditor;
import org.plumbline.audit.Scope;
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
    report.requireInputsSafe(read);
    Terminal.warn(read.warnings(), err);
    Audit audit = Auditor.audit(read, scope, workers);
    Terminal.warn(audit.warnings().subList(read.warnings().size(), audit.warnings().size()), err);
    return new Done(audit, report.write(audit, workers));
  }
}
