package org.plumbline.search.constraint;

import java.util.Arrays;
import java.util.Set;
import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;

/** These units do not move. */
public record KeptUnitsConstraint(ReferencePlan reference, Set<Integer> units)
    implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.kept-units", units.size());
  }

  @Override
  public int[] permitted(int unit, int[] districts) {
    return units.contains(unit)
        ? Arrays.stream(districts).filter(district -> district == reference.home(unit)).toArray()
        : districts;
  }
}
