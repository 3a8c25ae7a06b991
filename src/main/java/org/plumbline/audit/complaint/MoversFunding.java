package org.plumbline.audit.complaint;

import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.measures.change.PlanChange;

/** The mean funding per person of a group's movers, in the districts that they leave and join. */
public record MoversFunding(double before, double after) {
  /** Absent unless it is a burden complaint in a study with funding. */
  public static Optional<MoversFunding> of(Complaint complaint) {
    Double before = complaint.figures().get(BurdenFigure.MOVERS_FUNDING_BEFORE);
    Double after = complaint.figures().get(BurdenFigure.MOVERS_FUNDING_AFTER);
    return before == null || after == null
        ? Optional.empty()
        : Optional.of(new MoversFunding(before, after));
  }

  /** Whether the complaint is of movers who gain. */
  public static boolean rises(Complaint complaint) {
    return of(complaint).filter(funding -> funding.rises()).isPresent();
  }

  public boolean rises() {
    return after > before * (1 + PlanChange.FundingChange.MARGIN);
  }
}
