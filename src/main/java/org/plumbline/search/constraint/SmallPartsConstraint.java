package org.plumbline.search.constraint;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.plumbline.model.Message;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.WorkingPlan;

/**
 * No more parts of split regions hold under a share of their district's people than in the
 * reference. Where the regions are the next level's zones, these are the small feeds.
 */
public record SmallPartsConstraint(String name, IntUnaryOperator regionOf, double share)
    implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.small-parts", name, share);
  }

  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    return Optional.of(
        new RegionCountBudget(plan, regionOf) {
          // A region that a move splits or makes whole has parts in no other district.
          @Override
          int countAround(int unit, int from, int to) {
            return parts.smallParts(from, share) + parts.smallParts(to, share);
          }
        });
  }
}
