package org.plumbline.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.plumbline.audit.FileNames;
import org.plumbline.audit.Scope;
import org.plumbline.format.InputException;
import org.plumbline.model.Message;
import org.plumbline.report.Report;
import org.plumbline.report.folder.OutputFolder;
import org.plumbline.report.page.SiteIndex;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline site}. */
@Command(
    name = "site",
    description = "Audits every study under a folder, and writes an index page over them.")
final class SiteCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin RunOptions run = new RunOptions();

  @Parameters(paramLabel = "FOLDER", description = "Where the studies are.")
  Path folder = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The site's folder; output/site by default.")
  Path out = Path.of("output", "site");

  private final Set<Integer> failures = new TreeSet<>();

  @Override
  public Integer call() {
    Scope scope = run.scope();
    List<Path> studies = StudyFinder.under(folder);
    OutputFolder site = OutputFolder.at(out);
    site.claim();
    FileNames names = new FileNames();
    List<SiteIndex.Entry> entries = new ArrayList<>();
    for (Path study : studies) {
      entries.add(audit(study, names.claim(StudyPaths.name(folder.resolve(study))), scope));
    }
    site.replaceWith(Map.of("index.html", SiteIndex.render(entries, run.language())));
    spec.commandLine().getOut().println("Site: " + out.resolve("index.html"));
    return failures.stream().findFirst().orElse(ExitStatus.DONE);
  }

  private SiteIndex.Entry audit(Path study, String name, Scope scope) {
    PrintWriter err = spec.commandLine().getErr();
    err.println("Auditing " + Terminal.plain(study.toString()));
    try {
      // Private files stay outside the site, which is published whole.
      Report report =
          new Report(out.resolve(name), Report.privateSibling(out).resolve(name), run.language());
      AuditJob job = new AuditJob(folder.resolve(study), List.of(), scope, report);
      return SiteIndex.entry(
          run.withWorkers(err, workers -> job.run(workers, err)).audit(), name, run.language());
    } catch (RuntimeException | OutOfMemoryError failure) {
      failures.add(Failures.explain(failure, err));
      String problem =
          Failures.cause(InputException.class, failure)
              .map(mistake -> withoutLocalPaths(mistake.problems().get(0)))
              .orElse(Message.of("audit.our-fault").text(run.language()));
      return SiteIndex.failure(name, problem);
    }
  }

  private String withoutLocalPaths(String problem) {
    String text = problem;
    for (Path local : List.of(out, folder)) {
      for (Path form : List.of(local.toAbsolutePath(), local.toAbsolutePath().normalize())) {
        text = text.replace(form + File.separator, "");
      }
    }
    return text;
  }
}
