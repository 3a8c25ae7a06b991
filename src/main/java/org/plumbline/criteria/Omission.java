package org.plumbline.criteria;

import org.plumbline.model.Message;

/** A plan that was not computed or is not worth publishing, and why. */
public record Omission(String id, Message reason) implements PlanAttempt {
  /** The id under which the neutral plans are said to be left out. */
  public static final String ENSEMBLE = "ensemble";
}
