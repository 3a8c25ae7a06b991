package org.plumbline.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.plumbline.format.InputException;

/** Words a failure as bad input, a lack of memory or a bug, and chooses the exit status. */
final class Failures {
  private Failures() {}

  /** Prints what went wrong, and returns the exit status. */
  static int explain(Throwable failure, PrintWriter err) {
    if (isOutOfMemory(failure)) {
      err.print(MemoryAdvice.forHeap(Runtime.getRuntime().maxMemory()));
      err.flush();
      return ExitStatus.FAILED;
    }
    Optional<InputException> mistake = cause(InputException.class, failure);
    if (mistake.isPresent()) {
      mistake
          .get()
          .warnings()
          .forEach(warning -> err.println("warning: " + Terminal.plain(warning)));
      mistake.get().problems().forEach(problem -> err.println("error: " + Terminal.plain(problem)));
      return ExitStatus.BAD_INPUT;
    }
    err.println(
        "error: Plumbline failed. The fault is ours, not your data's; please report it with the lines below.");
    failure.printStackTrace(err);
    return ExitStatus.FAILED;
  }

  /** A class that ran out of memory while it loaded keeps only the name of that error. */
  static boolean isOutOfMemory(Throwable failure) {
    return cause(OutOfMemoryError.class, failure).isPresent()
        || cause(ExceptionInInitializerError.class, failure)
            .filter(error -> error.toString().contains("OutOfMemoryError"))
            .isPresent();
  }

  /** Thread pools and libraries wrap what was thrown. */
  static <T extends Throwable> Optional<T> cause(Class<T> type, Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (type.isInstance(cause)) {
        return Optional.of(type.cast(cause));
      }
    }
    return Optional.empty();
  }
}
