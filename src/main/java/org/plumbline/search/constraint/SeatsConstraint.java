package org.plumbline.search.constraint;

import java.util.List;
import java.util.OptionalDouble;
import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.DistrictSizes;
import org.plumbline.search.ReferencePlan;

/** A site with a capacity holds no more people than that, or than it does in the reference. */
public record SeatsConstraint(ReferencePlan reference, List<OptionalDouble> capacities)
    implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.seats");
  }

  @Override
  public void narrow(DistrictSizes sizes) {
    for (int district = 0; district < capacities.size(); district++) {
      double capacity = capacities.get(district).orElse(Double.POSITIVE_INFINITY);
      sizes.narrowPeople(district, 0, Math.max(capacity, reference.peopleIn(district)));
    }
  }
}
