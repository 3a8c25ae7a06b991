package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.plumbline.Options;
import org.plumbline.Plumbline;
import org.plumbline.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline verify}. */
@Command(
    name = "verify",
    description =
        "Rechecks a published audit by plain arithmetic, then runs it again and compares every file.")
final class VerifyCommand implements Callable<Integer> {
  private static final int FAILURES_SHOWN = 100;

  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin StudyOptions study = new StudyOptions();

  @Parameters(index = "1", paramLabel = "DIR", description = "The folder that audit wrote.")
  Path directory = Path.of("");

  @Option(
      names = "--arithmetic-only",
      description =
          "Does not run the audit again. That is quick, but leaves the pages unconfirmed.")
  boolean arithmeticOnly;

  @Override
  public Integer call() {
    Verification result;
    try (ProgressTracker tracker =
        new ProgressTracker(ProgressDisplay.on(spec.commandLine().getErr()))) {
      result =
          Plumbline.verify(
              study.read(),
              directory,
              Options.DEFAULT.withRerun(!arithmeticOnly).withProgress(tracker));
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println("Checked:");
    result
        .checked()
        .forEach((topic, count) -> out.printf(Locale.ROOT, "%,10d  %s%n", count, topic));
    list("In the folder, but no part of the report, and not checked:", result.foreignFiles(), out);
    if (result.passed()) {
      list(
          (result.rerun() ? "Not checked by arithmetic, only by the rerun" : "Not checked")
              + ", since arithmetic cannot show that a flow is optimal, that a search missed nothing or that a sample is fair:",
          result.unchecked(),
          out);
    }
    result.cautions().forEach(caution -> out.println("CAUTION " + Terminal.plain(caution)));
    if (!result.passed()) {
      return fail(result, out);
    }
    out.println(
        result.cautions().isEmpty()
            ? "Verified: every check passed."
            : "Verified: every check passed, within the cautions above.");
    return ExitStatus.DONE;
  }

  private static void list(String heading, List<String> items, PrintWriter out) {
    if (!items.isEmpty()) {
      out.println(heading);
      items.forEach(item -> out.println("  " + Terminal.plain(item)));
    }
  }

  private static int fail(Verification result, PrintWriter out) {
    List<String> failures = result.failures();
    failures.stream()
        .limit(FAILURES_SHOWN)
        .forEach(failure -> out.println("FAILED " + Terminal.plain(failure)));
    if (result.rerun()) {
      out.println("If the audit was given any --set, give verify the same.");
    }
    out.println(
        "Not verified: "
            + failures.size()
            + (failures.size() == 1 ? " check" : " checks")
            + " failed"
            + (failures.size() > FAILURES_SHOWN
                ? ", of which the first " + FAILURES_SHOWN + " are shown."
                : "."));
    return ExitStatus.FAILED;
  }
}
