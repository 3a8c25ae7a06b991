package org.plumbline.cli;

/** What the process tells its caller. */
final class ExitStatus {
  static final int DONE = 0;

  /** Verification failed, or the fault is ours. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;
  static final int VIOLATION = 3;

  private ExitStatus() {}
}
