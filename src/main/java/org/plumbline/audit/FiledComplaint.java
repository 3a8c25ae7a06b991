package org.plumbline.audit;

import org.plumbline.audit.complaint.ComplaintAppraisal;
import org.plumbline.audit.complaint.ComplaintTable;
import org.plumbline.audit.complaint.MoversFunding;
import org.plumbline.criteria.Complaint;

/**
 * A complaint under an id that is unique in its audit and safe as a file's name.
 *
 * @param bestServed whether it is the complaint of the group that the plan serves best
 */
public record FiledComplaint(
    String id,
    Complaint complaint,
    ComplaintAppraisal appraisal,
    ComplaintTable table,
    boolean bestServed) {
  /** Neither the best-served group nor movers who gain funding may head the list. */
  public boolean mayLead() {
    return !bestServed && !MoversFunding.rises(complaint);
  }

  public String pageFile() {
    return "complaints/" + id + ".html";
  }

  public String evidenceFile() {
    return "evidence/" + id + ".csv";
  }

  public String tableFile() {
    return "evidence/" + id + ".table.csv";
  }
}
