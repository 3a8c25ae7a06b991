package org.plumbline.criteria;

import java.util.List;
import org.plumbline.model.Allocation;

/** What proves a complaint. */
public sealed interface Evidence {
  /** An allocation of everyone: the audited plan itself, a remedy, or what a group could have. */
  record Allocated(Allocation allocation) implements Evidence {}

  /** The units of a deviating group, by index. */
  record UnitSet(List<Integer> units) implements Evidence {}
}
