package org.plumbline.search.constraint;

import java.util.Arrays;
import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.DistrictSizes;
import org.plumbline.search.ReferencePlan;

/** Each district is within 1% of the mean size, or as near as the reference's furthest one is. */
public record EqualSizeConstraint(ReferencePlan reference) implements Constraint {
  private static final double LEAST_DEVIATION = 0.01;

  @Override
  public Message description() {
    return Message.of("limit.equal-size", ideal() > 0 ? deviation() / ideal() : LEAST_DEVIATION);
  }

  @Override
  public void narrow(DistrictSizes sizes) {
    double ideal = ideal();
    double deviation = deviation();
    for (int district : reference.assignment().districts()) {
      // Rounding must not put the furthest district outside its own deviation.
      double people = reference.peopleIn(district);
      sizes.narrowPeople(
          district, Math.min(ideal - deviation, people), Math.max(ideal + deviation, people));
    }
  }

  private double ideal() {
    return reference.totalPeople() / reference.assignment().districts().length;
  }

  private double deviation() {
    double ideal = ideal();
    return Arrays.stream(reference.assignment().districts())
        .mapToDouble(district -> Math.abs(reference.peopleIn(district) - ideal))
        .reduce(LEAST_DEVIATION * ideal, Math::max);
  }
}
