package org.plumbline.cli;

/** What to tell a user whose heap was too small. */
final class MemoryAdvice {
  private static final long MEBIBYTE = 1 << 20;
  private static final long GIBIBYTE = 1 << 30;
  private static final long MIN_ADVISED_GIBIBYTES = 2;

  private MemoryAdvice() {}

  /** Whole lines, which advise at least twice this heap. */
  static String forHeap(long heapBytes) {
    long advised = Math.max(MIN_ADVISED_GIBIBYTES, (long) Math.ceil(2.0 * heapBytes / GIBIBYTE));
    return String.join(
        System.lineSeparator(),
        "error: Plumbline ran out of memory, with a heap of " + heapBytes / MEBIBYTE + " MiB.",
        "If the machine has more, give it more, as with PLUMBLINE_OPTS=-Xmx"
            + advised
            + "g. Or have an audit do less at once: --threads 1, --alternatives none, or fewer criteria with --only.",
        "");
  }
}
