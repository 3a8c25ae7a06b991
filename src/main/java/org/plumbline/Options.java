package org.plumbline;

import java.util.Locale;
import java.util.function.Function;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/** How {@link Plumbline} does its work. Immutable. No option changes a figure. */
public final class Options {
  /** One thread for each core, English pages, and no progress. */
  public static final Options DEFAULT =
      new Options(Runtime.getRuntime().availableProcessors(), Locale.ROOT, Progress.SILENT, true);

  private final int threads;
  private final Locale language;
  private final Progress progress;
  private final boolean rerun;

  private Options(int threads, Locale language, Progress progress, boolean rerun) {
    this.rerun = rerun;
    this.threads = threads;
    this.language = language;
    this.progress = progress;
  }

  public Options withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Options(threads, language, progress, rerun);
  }

  /** Words the pages in this language, where a translation is installed. */
  public Options withLanguage(Locale language) {
    return new Options(threads, language, progress, rerun);
  }

  public Options withProgress(Progress progress) {
    return new Options(threads, language, progress, rerun);
  }

  /** Whether {@code verify} also runs the audit again and compares every file, as by default. */
  public Options withRerun(boolean rerun) {
    return new Options(threads, language, progress, rerun);
  }

  boolean rerun() {
    return rerun;
  }

  Locale language() {
    return language;
  }

  <T> T run(Function<Workers, T> job) {
    try (Workers workers = new Workers(threads, progress)) {
      return job.apply(workers);
    }
  }
}
