package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.plumbline.Plumbline;
import org.plumbline.format.InputException;
import org.plumbline.model.Study;
import org.plumbline.study.StudyReader;
import org.plumbline.study.guess.IdenticalPlans;
import org.plumbline.study.guess.StudyGuesser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline init}. */
@Command(
    name = "init",
    description = "Looks at your files and writes a study file with its best guesses.")
final class InitCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "FILE",
      description = "Maps, tables and road files, or a folder of them.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: the working folder, or riverton for the example.")
  Optional<Path> out = Optional.empty();

  @Option(names = "--example", description = "Writes a sample study, with its data, instead.")
  boolean example;

  @Override
  public Integer call() {
    if (example != files.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "Give either your data files or --example.");
    }
    Path folder = out.orElse(Path.of(example ? "riverton" : "."));
    if (example) {
      NewFiles.write(folder, ExampleStudy.files());
      say("Wrote an invented study to " + folder + ".");
      sayNextStep(folder);
    } else {
      guess(folder);
    }
    return ExitStatus.DONE;
  }

  private void sayNextStep(Path folder) {
    say(
        "Next: plumbline audit "
            + (folder.toString().matches("[\\w./\\\\:-]+") ? folder : "\"" + folder + "\""));
  }

  private void guess(Path folder) {
    NewFiles.checkAbsent(folder, Set.of(StudyReader.FILE_NAME));
    StudyGuesser.Guess guess = StudyGuesser.guess(files, folder);
    NewFiles.write(
        folder, Map.of(StudyReader.FILE_NAME, guess.yaml().getBytes(StandardCharsets.UTF_8)));
    PrintWriter err = spec.commandLine().getErr();
    guess.warnings().forEach(warning -> err.println("warning [init]: " + Terminal.plain(warning)));
    say(
        "Wrote "
            + folder.resolve(StudyReader.FILE_NAME).normalize()
            + ". Open it, and check each line marked \"guess\".");
    List<String> questions = new ArrayList<>(guess.questions());
    try {
      Study study = Plumbline.read(folder);
      summarise(study, guess.warnings().size());
      questions.addAll(IdenticalPlans.describe(study));
      sayNextStep(folder);
    } catch (InputException fault) {
      say("It does not run yet. Mend what follows, then try it with `plumbline check`.");
      throw fault;
    } finally {
      if (!questions.isEmpty()) {
        say("");
        say("Check these first:");
        questions.forEach(question -> say("- " + Terminal.oneLine(question)));
      }
    }
  }

  /** As {@code check} does, but the count of warnings includes those of guessing. */
  private void summarise(Study study, int guessWarnings) {
    Terminal.warn(study.warnings(), spec.commandLine().getErr());
    List<String> lines = new StudySummary(study).lines();
    lines.subList(0, lines.size() - 1).forEach(line -> say(Terminal.oneLine(line)));
    say("No errors. Warnings: " + (guessWarnings + study.warnings().size()) + ".");
  }

  private void say(String line) {
    spec.commandLine().getOut().println(Terminal.plain(line));
  }
}
