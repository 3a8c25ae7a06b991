package org.plumbline.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code plumbline init}. */
@Command(
    name = "init",
    description = "Looks at your files and writes a study file with its best guesses.")
final class InitCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    return ExitStatus.FAILED;
  }
}
