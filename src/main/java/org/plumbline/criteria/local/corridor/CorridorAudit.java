package org.plumbline.criteria.local.corridor;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Patch;
import org.plumbline.criteria.local.definition.Rules;
import org.plumbline.criteria.local.definition.Survey;

/**
 * Surveys one side's groups on a line or ring by trying every interval. It is exact, and takes time
 * in proportion to the units times the units in a group.
 */
public final class CorridorAudit {
  private final Catalogue catalogue;
  private final Rules rules;
  private final Patch patch;

  /** The strength of each interval from the current start, by its last unit; -1 for no group. */
  private final double[] strengths;

  private CorridorAudit(Cause cause) {
    catalogue = new Catalogue(cause);
    rules = cause.rules();
    patch = new Patch(cause);
    strengths = new double[cause.terrain().cells()];
  }

  public static Survey survey(Cause cause, List<Stretch> stretches) {
    CorridorAudit audit = new CorridorAudit(cause);
    for (Stretch stretch : stretches) {
      for (int start = 0; start < stretch.length(); start++) {
        audit.tryIntervalsFrom(stretch, start);
      }
    }
    Catalogue catalogue = audit.catalogue;
    return new Survey(catalogue, catalogue.strength(), true, !catalogue.hasDeviatingGroup());
  }

  private void tryIntervalsFrom(Stretch stretch, int start) {
    int strongest = -1;
    int deviating = -1;
    int length = 0;
    patch.reset();
    for (; start + length < stretch.limit(start) && patch.people() <= rules.most(); length++) {
      patch.flip(stretch.unit(start + length));
      strengths[length] = patch.isAllowed() ? patch.strength() : -1;
      if (patch.isAllowed()) {
        strongest = stronger(strongest, length);
        if (rules.deviates(patch.unhappy(), patch.people())) {
          deviating = stronger(deviating, length);
        }
      }
    }
    IntStream.of(strongest, deviating)
        .filter(last -> last >= 0)
        .distinct()
        .forEach(last -> catalogue.offer(stretch.units(start, start + last + 1)));
    double reaching = 0;
    for (int last = length - 1; last >= 0; last--) {
      reaching = Math.max(reaching, strengths[last]);
      catalogue.note(stretch.unit(start + last), reaching);
    }
  }

  private int stronger(int holder, int challenger) {
    return holder < 0 || strengths[challenger] > strengths[holder] ? challenger : holder;
  }
}
