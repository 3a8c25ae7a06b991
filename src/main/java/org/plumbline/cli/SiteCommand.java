package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.plumbline.Destination;
import org.plumbline.Options;
import org.plumbline.Plumbline;
import org.plumbline.audit.FileNames;
import org.plumbline.audit.Scope;
import org.plumbline.audit.privacy.PublicAudit;
import org.plumbline.format.ForeignFiles;
import org.plumbline.format.InputException;
import org.plumbline.model.InputFile;
import org.plumbline.model.Study;
import org.plumbline.report.folder.EditedCopies;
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
    FileNames taken = new FileNames();
    taken.claim(ForeignFiles.EDITED_FOLDER);
    List<String> names =
        studies.stream().map(study -> taken.claim(StudyPaths.name(folder.resolve(study)))).toList();
    List<SiteIndex.Entry> entries = new ArrayList<>();
    names.forEach(name -> entries.add(SiteEntries.unfinished(out, name, run.language())));
    // A full heap can end the process at any point, so the index is kept up to date throughout.
    writeIndex(site, entries);
    for (int i = 0; i < studies.size(); i++) {
      entries.set(i, audit(studies.get(i), names.get(i), scope));
      writeIndex(site, entries);
    }
    spec.commandLine().getOut().println("Site: " + out.resolve("index.html"));
    return failures.stream().findFirst().orElse(ExitStatus.DONE);
  }

  private void writeIndex(OutputFolder site, List<SiteIndex.Entry> entries) {
    List<Path> earlier = EditedCopies.in(out);
    site.replaceWith(Map.of("index.html", SiteIndex.render(entries, run.language())));
    AuditJob.reportKept(
        EditedCopies.in(out).stream().filter(copy -> !earlier.contains(copy)).toList(),
        spec.commandLine().getErr());
  }

  private SiteIndex.Entry audit(Path study, String name, Scope scope) {
    PrintWriter err = spec.commandLine().getErr();
    err.println("Auditing " + Terminal.plain(study.toString()));
    Path file = folder.resolve(study);
    try {
      AuditJob job = new AuditJob(scope, Destination.inSite(out, name), err);
      AuditJob.Result result =
          run.withOptions(err, options -> job.run(() -> read(file, options), options));
      return SiteIndex.entry(PublicAudit.of(result.audit()), name, run.language());
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      failures.add(Failures.explain(failure, err));
      return SiteEntries.failed(file, name, failure, run.language());
    }
  }

  /** A study may come from someone else, and can name any file on this machine as an input. */
  private Study read(Path file, Options options) {
    Study study = Plumbline.read(file, List.of(), options);
    Path studies = realPath(folder);
    for (InputFile input : study.inputs()) {
      Path location = realPath(input.location());
      if (!location.startsWith(studies)) {
        Terminal.warn(
            "outside-file",
            file
                + " reads "
                + location
                + ", which is outside "
                + folder
                + ". Its content, or figures from it, will be in the site. Check that it may be published.",
            spec.commandLine().getErr());
      }
    }
    return study;
  }

  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw new InputException(path + " cannot be read. Check its name and permissions.", e);
    }
  }
}
