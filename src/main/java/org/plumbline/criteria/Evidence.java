package org.plumbline.criteria;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.model.Allocation;
import org.plumbline.model.GroupAllocation;

/** What proves a complaint. */
public sealed interface Evidence {
  /** Applies the function for this form of evidence. */
  <R> R match(Function<Allocation, R> ifAllocated, Function<List<Integer>, R> ifUnitSet);

  /** The allocation, if it places people by group and so reveals each unit's counts. */
  default Optional<GroupAllocation> byGroup() {
    return Optional.empty();
  }

  /** An allocation of everyone: the audited plan itself, a remedy, or what a group could have. */
  record Allocated(Allocation allocation) implements Evidence {
    @Override
    public <R> R match(Function<Allocation, R> ifAllocated, Function<List<Integer>, R> ifUnitSet) {
      return ifAllocated.apply(allocation);
    }

    @Override
    public Optional<GroupAllocation> byGroup() {
      return allocation instanceof GroupAllocation placed ? Optional.of(placed) : Optional.empty();
    }
  }

  /** The units of a deviating group, by index. */
  record UnitSet(List<Integer> units) implements Evidence {
    @Override
    public <R> R match(Function<Allocation, R> ifAllocated, Function<List<Integer>, R> ifUnitSet) {
      return ifUnitSet.apply(units);
    }
  }
}
