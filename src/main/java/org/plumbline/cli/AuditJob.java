package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.plumbline.Destination;
import org.plumbline.Options;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.audit.privacy.ClosePlans;
import org.plumbline.model.Study;

/**
 * Reads one study, audits it and writes its folder, printing each warning as soon as it is known.
 */
record AuditJob(Scope scope, Destination destination, PrintWriter err) {
  record Result(Audit audit, Path index) {}

  Result run(Supplier<Study> reader, Options options) {
    try {
      Study study = reader.get();
      destination.requireInputsSafe(study);
      Terminal.warn(study.warnings(), err);
      Audit audit = Plumbline.audit(study, scope, options);
      Terminal.warn(
          audit.warnings().subList(study.warnings().size(), audit.warnings().size()), err);
      Terminal.warn(ClosePlans.summary(audit), err);
      return new Result(audit, Plumbline.write(audit, destination, options));
    } finally {
      reportKept(destination.keptCopies(), err);
    }
  }

  static void reportKept(List<Path> copies, PrintWriter err) {
    for (Path copy : copies) {
      Terminal.warn(
          "edited-file-kept",
          copy.getFileName()
              + " had been edited since Plumbline wrote it. Your copy is now "
              + copy
              + ". Move it elsewhere before you publish the folder.",
          err);
    }
  }
}
