package org.plumbline.measures;

import org.plumbline.model.Allocation;
import org.plumbline.model.Frame;

/** Takes the companion measures of a plan. */
public final class Surveyor {
  private Surveyor() {}

  public static Measures measure(Frame frame, Allocation allocation) {
    return java.util.Optional.<Measures>empty().orElseThrow();
  }
}
