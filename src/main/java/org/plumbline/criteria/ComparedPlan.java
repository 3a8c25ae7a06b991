package org.plumbline.criteria;

import java.util.Collection;
import java.util.Optional;
import org.plumbline.model.Allocation;

/** A plan that a complaint is tried against, with the findings on it. */
public record ComparedPlan(String id, Allocation allocation, Collection<Finding> findings) {
  /** The finding of this type, if its criterion ran on the plan. */
  public <F extends Finding> Optional<F> finding(Class<F> type) {
    return findings.stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
