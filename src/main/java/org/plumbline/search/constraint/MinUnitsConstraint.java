package org.plumbline.search.constraint;

import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.DistrictSizes;
import org.plumbline.search.ReferencePlan;

/** A district has at least so many units, or as many as in the reference. Zero lets it vanish. */
public record MinUnitsConstraint(ReferencePlan reference, int fewest) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.min-units", fewest);
  }

  @Override
  public void narrow(DistrictSizes sizes) {
    for (int district = 0; district < reference.districts(); district++) {
      sizes.narrowUnits(district, Math.min(fewest, reference.unitsIn(district)), Integer.MAX_VALUE);
    }
  }
}
