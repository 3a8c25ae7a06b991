package org.plumbline.audit;

import org.plumbline.audit.complaint.ComplaintAppraisal;
import org.plumbline.audit.complaint.ComplaintTable;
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
