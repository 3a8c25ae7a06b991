package org.plumbline.cli;

/** The exit statuses of docs/commands.md. */
final class ExitStatus {
  static final int DONE = 0;

  /** Verification failed, memory ran out, or Plumbline has a bug. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;
  static final int VIOLATION = 3;

  private ExitStatus() {}
}
