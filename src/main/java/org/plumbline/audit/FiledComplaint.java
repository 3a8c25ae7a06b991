package org.plumbline.audit;

import org.plumbline.criteria.Complaint;

/** A complaint under an id that is unique in its audit and safe as a file's name. */
public record FiledComplaint(String id, Complaint complaint) {
  public String pageFile() {
    return "complaints/" + id + ".html";
  }

  public String evidenceFile() {
    return "evidence/" + id + ".csv";
  }
}
