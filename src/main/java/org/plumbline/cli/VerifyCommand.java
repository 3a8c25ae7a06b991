package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.plumbline.Plumbline;
import org.plumbline.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline verify}. */
@Command(
    name = "verify",
    description = "Rechecks a published audit's hashes, figures and evidence by plain arithmetic.")
final class VerifyCommand implements Callable<Integer> {
  private static final int FAILURES_SHOWN = 100;

  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin StudyOptions study = new StudyOptions();

  @Parameters(index = "1", paramLabel = "DIR", description = "The folder that audit wrote.")
  Path directory = Path.of("");

  @Override
  public Integer call() {
    Verification result = Plumbline.verify(study.read(), directory);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Checked:");
    result
        .checked()
        .forEach((topic, count) -> out.printf(Locale.ROOT, "%,10d  %s%n", count, topic));
    if (!result.passed()) {
      return fail(result.failures(), out);
    }
    out.println(
        "Not checked, since arithmetic cannot show that a flow is optimal, that a search missed nothing or that a sample is fair:");
    result.unchecked().forEach(figure -> out.println("  " + Terminal.plain(figure)));
    out.println(
        "Pages and GeoJSON were checked against their hashes only. To confirm the rest, run the audit again: the same inputs give the same bytes.");
    out.println("Verified: every check passed.");
    return ExitStatus.DONE;
  }

  private static int fail(List<String> failures, PrintWriter out) {
    failures.stream()
        .limit(FAILURES_SHOWN)
        .forEach(failure -> out.println("FAILED " + Terminal.plain(failure)));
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
