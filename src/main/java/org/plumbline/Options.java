package org.plumbline;

import java.util.Locale;
import java.util.function.Function;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/** How {@link Plumbline} does its work. Immutable. No option changes a figure. */
public final class Options {
  /** One thread for each core, English pages, and no progress. */
  public static final Options DEFAULT =
      new Options(Runtime.getRuntime().availableProcessors(), Locale.ROOT, Progress.SILENT);

  private final int threads;
  private final Locale language;
  private final Progress progress;

  private Options(int threads, Locale language, Progress progress) {
    this.threads = threads;
    this.language = language;
    this.progress = progress;
  }

  public Options withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Options(threads, language, progress);
  }

  /** Words the pages in this language, where a translation is installed. */
  public Options withLanguage(Locale language) {
    return new Options(threads, language, progress);
  }

  public Options withProgress(Progress progress) {
    return new Options(threads, language, progress);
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
