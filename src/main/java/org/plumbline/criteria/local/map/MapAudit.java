package org.plumbline.criteria.local.map;

import java.util.SplittableRandom;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Rules;
import org.plumbline.criteria.local.definition.Survey;

/** Surveys one side's groups on a map. */
public final class MapAudit {
  private MapAudit() {}

  public static Survey survey(Cause cause, long steps, long seed) {
    Catalogue catalogue = new Catalogue(cause);
    SplittableRandom random = new SplittableRandom(seed);
    Aim strength = Aim.strength(cause.rules());
    Aim deviation = Aim.deviation(cause.rules());
    new GroupSearch(catalogue, strength, random).run(steps);
    boolean cleared = !Rules.exceeds(Relaxation.bound(cause, deviation), 0.5);
    if (!cleared && !catalogue.hasDeviatingGroup() && !deviation.equals(strength)) {
      new GroupSearch(catalogue, deviation, random).run(steps);
    }
    double bound = Math.max(catalogue.strength(), Relaxation.bound(cause, strength));
    return new Survey(catalogue, bound, !Rules.exceeds(bound, catalogue.strength()), cleared);
  }
}
