package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code plumbline} command. */
@Command(
    name = "plumbline",
    description =
        "Audits a districting plan against five fairness criteria, and computes better plans.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      AuditCommand.class,
      CheckCommand.class,
      InitCommand.class,
      VerifyCommand.class,
      SiteCommand.class,
      CommandLine.HelpCommand.class,
      AutoComplete.GenerateCompletion.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Libraries format and fold case by the default locale, and outputs must not depend on it.
    Locale.setDefault(Locale.ROOT);
    Charset charset = Terminal.charset();
    Thread.setDefaultUncaughtExceptionHandler(new UncaughtFailureHandler(charset));
    PrintWriter err = new PrintWriter(System.err, true, charset);
    System.exit(run(new PrintWriter(System.out, true, charset), err, arguments));
  }

  /** Runs one command line, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExecutionExceptionHandler(
              (failure, command, parsed) -> Failures.explain(failure, err))
          .execute(arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "plumbline "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
