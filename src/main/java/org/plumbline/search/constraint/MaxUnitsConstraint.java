package org.plumbline.search.constraint;

import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.DistrictSizes;
import org.plumbline.search.ReferencePlan;

/** A district has at most so many units, or as many as in the reference. */
public record MaxUnitsConstraint(ReferencePlan reference, int most) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.max-units", most);
  }

  @Override
  public void narrow(DistrictSizes sizes) {
    for (int district = 0; district < reference.districts(); district++) {
      sizes.narrowUnits(district, 0, Math.max(most, reference.unitsIn(district)));
    }
  }
}
