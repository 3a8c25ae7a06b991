package org.plumbline.cli;

/** Recognises a full heap, and says what to do about it. */
final class OutOfMemory {
  private static final long MEBIBYTE = 1 << 20;
  private static final long GIBIBYTE = 1 << 30;
  private static final long LEAST_ADVISED_GIBIBYTES = 2;

  private OutOfMemory() {}

  /** A class that ran out of memory while it loaded keeps only the name of that error. */
  static boolean caused(Throwable failure) {
    return Failures.cause(OutOfMemoryError.class, failure).isPresent()
        || Failures.cause(ExceptionInInitializerError.class, failure)
            .filter(error -> error.toString().contains("OutOfMemoryError"))
            .isPresent();
  }

  /** Whole lines, which advise at least twice this heap. */
  static String advice(long heapBytes) {
    long advised = Math.max(LEAST_ADVISED_GIBIBYTES, (long) Math.ceil(2.0 * heapBytes / GIBIBYTE));
    return String.join(
        System.lineSeparator(),
        "error: Plumbline ran out of memory, with a heap of " + heapBytes / MEBIBYTE + " MiB.",
        "If the machine has more, give it more, as with PLUMBLINE_OPTS=-Xmx"
            + advised
            + "g. Or have an audit do less at once: --threads 1, --alternatives none, or fewer criteria with --only.",
        "");
  }
}
