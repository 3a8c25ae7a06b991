package org.plumbline.format.source;

import java.util.Locale;
import org.plumbline.format.InputException;

/** How large an input may be. Every limit is far above real use. */
public final class InputLimits {
  static final long FILE_BYTES = 4L << 30;
  public static final int DOCUMENT_BYTES = 16 << 20;
  public static final int ROWS = 50_000_000;
  public static final int COLUMNS = 16_384;
  public static final int ROW_CHARACTERS = 4 << 20;
  public static final int NESTING = 64;
  static final int ARCHIVE_ENTRIES = 10_000;

  /** Padded dBASE tables shrink up to about 100 times; a run of one byte, about 1,000 times. */
  static final int EXPANSION = 300;

  /** An archive may expand to this size whatever its ratio. */
  public static final long FREE_EXPANSION_BYTES = 16 << 20;

  private InputLimits() {}

  public static InputException exceeded(String file, String what, long limit) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: over the limit of %,d %s. Check that this is the right file, or cut it down to the study's area.",
            file,
            limit,
            what));
  }
}
