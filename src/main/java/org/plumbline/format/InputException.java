package org.plumbline.format;

import java.util.List;

/** A user's mistake. Each problem names the place and the remedy, and is shown with no trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] problems;

  public InputException(String problem) {
    this(List.of(problem));
  }

  public InputException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(String[]::new);
  }

  public InputException(String problem, Throwable cause) {
    this(problem);
    initCause(cause);
  }

  public List<String> problems() {
    return List.of(problems);
  }
}
