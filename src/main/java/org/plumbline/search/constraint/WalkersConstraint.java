package org.plumbline.search.constraint;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;

/**
 * Nobody who can walk to their school is sent to one that they cannot walk to.
 *
 * @param canWalk whether a unit lies in a site's walk zone
 */
public record WalkersConstraint(ReferencePlan reference, BiPredicate<Integer, Integer> canWalk)
    implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.walkers");
  }

  @Override
  public int[] permitted(int unit, int[] districts) {
    return reference.people().of(unit) > 0 && canWalk.test(unit, reference.home(unit))
        ? Arrays.stream(districts).filter(site -> canWalk.test(unit, site)).toArray()
        : districts;
  }
}
