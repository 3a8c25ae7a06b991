package org.plumbline.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Warning;

/** Whether standard error is a terminal, and how to print users' text on it. */
final class Terminal {
  /** The terminal's encoding; null when standard error is a file or a pipe. */
  private static final @Nullable String ENCODING = terminalEncoding();

  private Terminal() {}

  /** Whether standard error is a terminal that can redraw a line. */
  static boolean canRedraw() {
    return ENCODING != null && !"dumb".equals(System.getenv("TERM"));
  }

  /** A terminal's own encoding; UTF-8 for files and pipes. */
  static Charset charset() {
    return ENCODING != null && Charset.isSupported(ENCODING)
        ? Charset.forName(ENCODING)
        : StandardCharsets.UTF_8;
  }

  /**
   * Java 17 and 18 set {@code sun.stderr.encoding} only for a terminal. Later releases set {@code
   * stderr.encoding} instead, and always, so the system has to be asked.
   */
  private static @Nullable String terminalEncoding() {
    if (Runtime.version().feature() < 19) {
      return System.getProperty("sun.stderr.encoding");
    }
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    return (windows ? hasConsole() : shellSeesTerminal())
        ? System.getProperty("stderr.encoding")
        : null;
  }

  private static boolean shellSeesTerminal() {
    try {
      return new ProcessBuilder("/bin/sh", "-c", "test -t 2").inheritIO().start().waitFor() == 0;
    } catch (IOException noShell) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** This tells of standard input and output, which is the nearest that Java offers. */
  private static boolean hasConsole() {
    Optional<Console> console = Optional.ofNullable(System.console());
    try {
      // Java 22 to 24 have a console even when the streams are redirected.
      return console.isPresent()
          && (boolean) Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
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
    warnings.forEach(warning -> warn(warning.code(), warning.message().text(), err));
  }

  static void warn(String code, String text, PrintWriter err) {
    err.println("warning [" + code + "]: " + plain(text));
  }
}
