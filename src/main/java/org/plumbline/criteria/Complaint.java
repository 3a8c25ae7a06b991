package org.plumbline.criteria;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Message;

/**
 * A case against the audited plan, on behalf of those whom it affects.
 *
 * @param group who is affected: a group, a party, or for spatial inequality a district's name
 * @param claim one sentence on effects, never on intent or law
 * @param affected how many people it concerns
 * @param figures the numbers behind the claim, in the order to show them
 * @param districts the ids of the districts most concerned
 * @param against the other group, where the claim compares two
 * @param remedy the id of an adoptable plan that helps this group in those districts
 */
public record Complaint(
    ComplaintKind kind,
    String group,
    Grounds grounds,
    Message claim,
    double affected,
    Map<ComplaintFigure, Double> figures,
    List<String> districts,
    Optional<String> against,
    Evidence evidence,
    Optional<String> remedy,
    ComplaintBasis basis,
    ComplaintCounts counts) {

  /** What a complaint rests on. */
  public enum Grounds {
    /** A criterion's test fails. */
    VIOLATION,
    /** A trade, or an adoptable plan, would help the group. */
    IMPROVEMENT,
    /** The group is moved much more often than everyone else. */
    BURDEN
  }
}
