package org.plumbline.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.plumbline.Options;
import org.plumbline.audit.Criteria;
import org.plumbline.audit.Scope;
import org.plumbline.format.InputException;
import picocli.CommandLine.Option;

/** The flags that say how much an audit does, and how. */
final class RunOptions {
  private static final int MAX_THREADS = 1024;

  enum Alternatives {
    ALL,
    YARDSTICK,
    ADOPTABLE,
    NONE
  }

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "CRITERION",
      completionCandidates = CriterionIds.class,
      description = "Runs only these of: ${COMPLETION-CANDIDATES}.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--alternatives",
      paramLabel = "WHICH",
      description = "The plans to compute: all (the default), yardstick, adoptable or none.")
  Alternatives alternatives = Alternatives.ALL;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "One for each core by default. Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--quiet",
      description = "Shows no progress. Warnings and results are still printed.")
  boolean quiet;

  @Option(
      names = "--language",
      paramLabel = "TAG",
      description =
          "Words the pages in this language, such as es, where a translation is installed.")
  String language = "";

  Locale language() {
    return Locale.forLanguageTag(language);
  }

  Scope scope() {
    for (String id : only) {
      if (!Criteria.ids().contains(id)) {
        throw new InputException(
            "--only: there is no criterion '"
                + id
                + "'. Choose from "
                + String.join(", ", Criteria.ids())
                + ".");
      }
    }
    boolean all = alternatives == Alternatives.ALL;
    return new Scope(
        Set.copyOf(only.isEmpty() ? Criteria.ids() : only),
        all || alternatives == Alternatives.YARDSTICK,
        all || alternatives == Alternatives.ADOPTABLE);
  }

  /** Runs a job with the chosen threads and language, and shows its progress. */
  <T> T withOptions(PrintWriter err, Function<Options, T> job) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException(
          "--threads: give a number from 1 to " + MAX_THREADS + ", not " + threads + ".");
    }
    Options options = Options.DEFAULT.withThreads(threads).withLanguage(language());
    if (quiet) {
      return job.apply(options);
    }
    try (ProgressTracker tracker = new ProgressTracker(ProgressDisplay.on(err))) {
      return job.apply(options.withProgress(tracker));
    }
  }

  static final class CriterionIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Criteria.ids().iterator();
    }
  }
}
