package org.plumbline.search.constraint;

import java.util.Arrays;
import org.plumbline.model.Message;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Travel;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;

/** Nobody's trip grows by more than this share. */
public record TripGrowthConstraint(ReferencePlan reference, Travel travel, double growth)
    implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.trip-growth", growth);
  }

  @Override
  public int[] permitted(int unit, int[] districts) {
    double longest = (1 + growth) * travel.cost(unit, reference.home(unit)) * (1 + Tolerance.SUM);
    return reference.people().of(unit) > 0
        ? Arrays.stream(districts).filter(site -> travel.cost(unit, site) <= longest).toArray()
        : districts;
  }
}
