package org.plumbline.verify;

/** A published file or name that makes no sense, which ends the checks that depend on it. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unreadable(String fault) {
    super(fault);
  }

  Unreadable(String fault, Throwable cause) {
    super(fault, cause);
  }
}
