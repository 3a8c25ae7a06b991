package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.plumbline.Destination;
import org.plumbline.Plumbline;
import org.plumbline.report.page.VerdictLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plumbline audit}. */
@Command(
    name = "audit",
    description = "Audits a study, computes better plans, and writes the report.")
final class AuditCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin StudyOptions study = new StudyOptions();
  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The report's folder; output/NAME by default.")
  @Nullable Path out;

  @Option(
      names = "--fail-on-violation",
      description = "Exits with status 3 when the audited plan violates a criterion.")
  boolean failOnViolation;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Path folder = out != null ? out : Path.of("output", StudyPaths.name(study.path));
    AuditJob job = new AuditJob(run.scope(), Destination.at(folder), err);
    AuditJob.Result done =
        run.withOptions(
            err,
            options ->
                job.run(() -> Plumbline.read(study.path, study.overrides, options), options));
    PrintWriter results = spec.commandLine().getOut();
    VerdictLines.of(done.audit(), run.language()).forEach(results::println);
    results.println();
    VerdictLines.opening(done.audit(), run.language()).forEach(results::println);
    results.println();
    results.println("Report: " + done.index());
    return failOnViolation && done.audit().hasViolation() ? ExitStatus.VIOLATION : ExitStatus.DONE;
  }
}
