package org.plumbline.search.constraint;

import java.util.List;
import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.DistrictSizes;

/** Each of these districts keeps at least one unit. */
public record StayOpenConstraint(List<Integer> districts) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.stay-open");
  }

  @Override
  public void narrow(DistrictSizes sizes) {
    districts.forEach(district -> sizes.narrowUnits(district, 1, Integer.MAX_VALUE));
  }
}
