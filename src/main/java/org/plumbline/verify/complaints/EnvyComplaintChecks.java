package org.plumbline.verify.complaints;

import static org.plumbline.verify.plans.EnvyChecks.isBelow;
import static org.plumbline.verify.plans.EnvyChecks.overallMean;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.GroupAllocation;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.EnvyChecks;
import org.plumbline.verify.plans.Headline;
import org.plumbline.verify.plans.SeatChecks;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.Recount;

/** A group that would do better in another's seats, by a trade, or under a remedy. */
final class EnvyComplaintChecks implements ComplaintChecks {

  @Override
  public Stream<String> due(AuditUnderReview audit) {
    Recount plan = audit.audited();
    return Stream.concat(
        audit.auditedFinding("envy").at("pairs").items().stream().map(pair -> pair.text("from")),
        plan.groups()
            .filter(
                group ->
                    isBelow(plan, plan.meanValue(group), overallMean(plan))
                        && audit
                            .adoptablePlans()
                            .anyMatch(
                                remedy ->
                                    isBelow(plan, plan.meanValue(group), remedy.meanValue(group))))
            .mapToObj(plan::groupName));
  }

  @Override
  public void complaint(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    int group = plan.indices.group(complaint.text("group"));
    PublishedFigures figures = complaint.at("figures");
    complaint.expect("affected", plan.total(group));
    figures.expect("people", plan.total(group));
    figures.expect("mean", plan.meanValue(group));
    figures.expect("overall_mean", overallMean(plan));
    audit.remedyRaisingMean(complaint, group);
    boolean violation = gains(audit.auditedFinding("envy").at("pairs"), complaint.text("group"));
    complaint.expect("grounds", violation ? "violation" : "improvement");
    complaint.require(
        violation || plan.meanValue(group) < overallMean(plan),
        "the group is not below the overall mean");
    if (!violation && !complaint.has("against")) {
      audit.requireEvidenceIsRemedy(complaint);
      return;
    }
    int other = plan.indices.group(complaint.text("against"));
    Recount evidence = audit.evidence(complaint);
    PublishedFigures file = complaint.at("evidence");
    figures.expect("other_mean", plan.meanValue(other));
    figures.expect("evidence_mean", evidence.meanValue(group));
    figures.expect("evidence_other_mean", evidence.meanValue(other));
    figures.expect("evidence_moved", moved(evidence, any -> true));
    file.require(evidence.utility(group) > plan.utility(group), "gives the group no gain");
    SeatChecks.requireFeasible(file, evidence, false);
    if (violation) {
      file.requireNone(
          evidence
              .districts()
              .filter(
                  site ->
                      evidence.members[site][group]
                          > plan.members[site][other] + Recount.PEOPLE_MARGIN)
              .mapToObj(plan::id),
          "gives the group more seats than the other holds at");
    } else {
      file.require(
          moved(evidence, each -> each != group && each != other) <= Recount.PEOPLE_MARGIN,
          "moves people of a third group");
      file.requireNone(
          plan.districts()
              .filter(
                  site -> Math.abs(evidence.loads[site] - plan.loads[site]) > Recount.PEOPLE_MARGIN)
              .mapToObj(plan::id),
          "changes the enrolment of");
      file.require(
          PublishedFigures.atMost(evidence.meanValue(group), evidence.meanValue(other)),
          "trades past the point where the means meet");
    }
  }

  /** People of these groups whom the evidence places outside their unit's district. */
  private static double moved(Recount evidence, IntPredicate groups) {
    if (!(evidence.allocation instanceof GroupAllocation byGroup)) {
      throw new Unreadable("its evidence is not an allocation by group");
    }
    return byGroup.placements().stream()
        .filter(
            each ->
                groups.test(each.group())
                    && each.district() != evidence.terms.assignment().district(each.unit()))
        .mapToDouble(GroupAllocation.Placement::people)
        .sum();
  }

  @Override
  public ComplaintBasis basis(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    String name = complaint.text("group");
    int group = plan.indices.group(name);
    PublishedFigures figures = complaint.at("figures");
    NamedDistricts.meanValues(complaint, group, audit);
    boolean compares = complaint.has("against");
    if (compares) {
      double[] loads = audit.evidence(complaint).loads;
      double rises =
          IntStream.range(0, loads.length)
              .mapToDouble(site -> Math.max(0, loads[site] - plan.loads[site]))
              .sum();
      if (PublishedFigures.exceeds(rises, 1) || figures.has("evidence_empty_seats")) {
        figures.expect("evidence_empty_seats", rises);
      }
    }
    boolean violation = complaint.text("grounds").equals("violation");
    return new ComplaintBasis(
        new Headline("mean", false, EnvyChecks.margin(plan.study)),
        1 - plan.meanValue(group) / figures.number(compares ? "evidence_mean" : "remedy_mean"),
        id -> audit.plan(id).meanValue(group),
        id -> {
          PublishedFigures finding = audit.finding(id, "envy");
          boolean behind =
              PublishedFigures.exceeds(
                  overallMean(audit.plan(id)), audit.plan(id).meanValue(group));
          return gains(finding.at("pairs"), name)
              || (!violation && behind && (!compares || gains(finding.at("trades"), name)));
        });
  }

  private static boolean gains(PublishedFigures rows, String group) {
    return rows.items().stream()
        .anyMatch(row -> row.text("from").equals(group) && row.number("gain") > 0);
  }
}
