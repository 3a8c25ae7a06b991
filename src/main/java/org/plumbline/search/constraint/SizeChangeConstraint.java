package org.plumbline.search.constraint;

import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.DistrictSizes;
import org.plumbline.search.ReferencePlan;

/** Each of the reference's districts gains or loses at most this share of its people. */
public record SizeChangeConstraint(ReferencePlan reference, double share) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.size-change", share);
  }

  @Override
  public void narrow(DistrictSizes sizes) {
    for (int district : reference.assignment().districts()) {
      double people = reference.peopleIn(district);
      sizes.narrowPeople(district, people * (1 - share), people * (1 + share));
    }
  }
}
