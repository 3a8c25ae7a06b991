package org.plumbline.audit.adoptable;

import org.plumbline.model.Message;

/**
 * A limit that the adoptable plans keep.
 *
 * @param inBound whether their proved bounds rest on it
 * @param overallOnly whether it binds only {@code better-overall}
 */
public record AppliedLimit(Message description, boolean inBound, boolean overallOnly) {
  /** Its name in {@code audit.json}. */
  public String name() {
    return description.key().substring("limit.".length());
  }
}
