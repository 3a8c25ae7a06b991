package org.plumbline.verify.published;

/** A published file or name that makes no sense, which ends the checks that depend on it. */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unreadable(String fault) {
    super(fault);
  }

  public Unreadable(String fault, Throwable cause) {
    super(fault, cause);
  }
}
