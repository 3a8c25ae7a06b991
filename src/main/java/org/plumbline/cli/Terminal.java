package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Warning;

/** What lies behind standard error, and how to print users' text on it. */
final class Terminal {
  /** The runtime sets this only when standard error is a terminal. */
  private static final @Nullable String ENCODING = System.getProperty("sun.stderr.encoding");

  private Terminal() {}

  /** Whether standard error is a terminal that can redraw a line. */
  static boolean isWatched() {
    return ENCODING != null && !"dumb".equals(System.getenv("TERM"));
  }

  /** A terminal's own encoding; UTF-8 for files and pipes. */
  static Charset charset() {
    return ENCODING != null && Charset.isSupported(ENCODING)
        ? Charset.forName(ENCODING)
        : StandardCharsets.UTF_8;
  }

  /** The text without the control characters that a terminal would obey. Line breaks stay. */
  static String plain(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
  }

  /** The same for text that must not run on to a second line. */
  static String oneLine(String text) {
    return plain(text.replaceAll("\\R", " "));
  }

  static void warn(List<Warning> warnings, PrintWriter err) {
    warnings.forEach(
        warning ->
            err.println("warning [" + warning.code() + "]: " + plain(warning.message().text())));
  }
}
