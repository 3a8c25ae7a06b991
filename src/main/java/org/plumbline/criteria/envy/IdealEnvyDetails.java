package org.plumbline.criteria.envy;

import java.util.List;
import org.plumbline.criteria.PlanDetails;
import org.plumbline.model.Message;

/**
 * How {@code ideal-envy} came about. Counts are rounded to whole persons.
 *
 * @param sides the two sides, in the study's order
 * @param pathMoves people moved along paths in the last step; zero in the other cases
 */
public record IdealEnvyDetails(Case caseTaken, List<SideOutcome> sides, long pathMoves)
    implements PlanDetails {

  /** Where the algorithm stopped. */
  public enum Case {
    /** The sides differ in size, and the smaller gets the most that today's loads allow. */
    UNEQUAL,
    /** The sides are equal, and cannot swap all their seats, so the audited plan is kept. */
    KEPT,
    /** Each side has half of each site, to within one, and they cannot swap all their seats. */
    BALANCED,
    /** People were then moved along paths until the sides were equal at every site. */
    EVENED
  }

  /** A side's mean site value in the audited plan and in this one. */
  public record SideOutcome(
      Message side, List<String> groups, double people, double meanBefore, double meanAfter) {}
}
