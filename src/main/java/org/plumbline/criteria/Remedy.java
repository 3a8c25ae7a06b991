package org.plumbline.criteria;

import java.util.Optional;
import org.plumbline.model.Assignment;

/** An adoptable plan, with the finding on it of the criterion that may cite it. */
public record Remedy(String planId, Assignment assignment, Finding finding) {
  /** The finding, unless the criterion could not run on this plan. */
  public <F extends Finding> Optional<F> finding(Class<F> type) {
    return Optional.of(finding).filter(type::isInstance).map(type::cast);
  }
}
