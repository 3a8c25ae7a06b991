package org.plumbline.cli;

import java.util.concurrent.Callable;
import org.plumbline.work.Workers;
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
    try (Workers workers = Workers.quiet()) {
      Terminal.warn(study.read(workers).warnings(), spec.commandLine().getErr());
    }
    return ExitStatus.DONE;
  }
}
