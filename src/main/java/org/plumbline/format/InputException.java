package org.plumbline.format;

import java.util.List;

/** A user's mistake. Each problem names the place and the remedy, and is shown with no trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] problems;
  private final String[] warnings;

  public InputException(String problem) {
    this(List.of(problem));
  }

  public InputException(List<String> problems) {
    this(problems, List.of());
  }

  /** {@code warnings} are those met on the way, which often explain a problem. */
  public InputException(List<String> problems, List<String> warnings) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(String[]::new);
    this.warnings = warnings.toArray(String[]::new);
  }

  public InputException(String problem, Throwable cause) {
    this(problem);
    initCause(cause);
  }

  public List<String> warnings() {
    return List.of(warnings);
  }

  public List<String> problems() {
    return List.of(problems);
  }
}
