package org.plumbline.cli;

import java.util.concurrent.Callable;
import org.plumbline.model.Study;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code plumbline check}. */
@Command(
    name = "check",
    description = "Reads and validates a study, and says which criteria can run.")
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin StudyOptions study = new StudyOptions();

  @Override
  public Integer call() {
    try (Workers workers =
        new Workers(Runtime.getRuntime().availableProcessors(), Progress.SILENT)) {
      show(study.read(workers), spec.commandLine());
    }
    return ExitStatus.DONE;
  }

  static void show(Study study, CommandLine command) {
    Terminal.warn(study.warnings(), command.getErr());
    new StudySummary(study)
        .lines()
        .forEach(line -> command.getOut().println(Terminal.plain(line.replaceAll("\\R", " "))));
  }
}
