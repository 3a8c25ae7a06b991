package org.plumbline.cli;

import java.util.concurrent.Callable;
import org.plumbline.model.Study;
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
    show(study.read(), spec.commandLine());
    return ExitStatus.DONE;
  }

  static void show(Study study, CommandLine command) {
    Terminal.warn(study.warnings(), command.getErr());
    new StudySummary(study)
        .lines()
        .forEach(line -> command.getOut().println(Terminal.oneLine(line)));
  }
}
