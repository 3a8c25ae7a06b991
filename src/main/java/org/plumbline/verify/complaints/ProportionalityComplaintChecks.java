package org.plumbline.verify.complaints;

import static org.plumbline.verify.plans.ProportionalityChecks.position;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.EnvyChecks;
import org.plumbline.verify.plans.Headline;
import org.plumbline.verify.plans.SeatChecks;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** A group that has less than its share, or stands below the others. */
final class ProportionalityComplaintChecks implements ComplaintChecks {
  /** A group below the average position has a case if a plan raises its own by this much. */
  private static final double LEAST_RISE = 0.01;

  @Override
  public Stream<String> due(AuditUnderReview audit) {
    Recount plan = audit.audited();
    PublishedFigures standings = audit.auditedFinding("proportionality").at("groups");
    double average = averagePosition(standings);
    return plan.groups()
        .filter(
            group -> {
              PublishedFigures standing = standings.at(plan.groupName(group));
              double now = standing.number("position");
              return fallsShort(standing)
                  || (PublishedFigures.exceeds(average, now)
                      && audit
                          .adoptablePlans()
                          .anyMatch(
                              remedy ->
                                  PublishedFigures.exceeds(
                                      position(standing, remedy.utility(group)),
                                      now + LEAST_RISE)));
            })
        .mapToObj(plan::groupName);
  }

  @Override
  public void complaint(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    int group = plan.indices.group(complaint.text("group"));
    PublishedFigures standing =
        audit.auditedFinding("proportionality").at("groups").at(complaint.text("group"));
    double groups = (double) plan.groups().count();
    PublishedFigures figures = complaint.at("figures");
    Stream.of("people", "mean", "worst_mean", "best_mean", "position")
        .forEach(name -> figures.expect(name, standing.number(name)));
    complaint.expect("grounds", fallsShort(standing) ? "violation" : "improvement");
    figures.expect("share_mean", standing.number("best_mean") / groups);
    complaint.expect("affected", plan.total(group));
    audit
        .remedyRaisingMean(complaint, group)
        .ifPresent(
            remedy -> figures.expect("remedy_position", position(standing, remedy.utility(group))));
    if (complaint.text("grounds").equals("violation")) {
      Recount evidence = audit.evidence(complaint);
      SeatChecks.requireFeasible(complaint.at("evidence"), evidence, false);
      figures.expect("best_mean", evidence.meanValue(group));
      complaint.require(
          evidence.meanValue(group) > groups * plan.meanValue(group),
          "its evidence does not show that the group falls short");
    } else {
      audit.requireEvidenceIsRemedy(complaint);
    }
  }

  @Override
  public ComplaintBasis basis(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    String name = complaint.text("group");
    int group = plan.indices.group(name);
    PublishedFigures figures = complaint.at("figures");
    boolean violation = complaint.text("grounds").equals("violation");
    NamedDistricts.meanValues(complaint, group, audit);
    if (violation) {
      figures.expect(
          "shortfall_seats",
          plan.total(group)
              * (figures.number("share_mean") - plan.meanValue(group))
              / plan.largestValue());
    }
    return new ComplaintBasis(
        new Headline("mean", false, EnvyChecks.margin(plan.study)),
        1 - plan.meanValue(group) / figures.number(violation ? "share_mean" : "remedy_mean"),
        id -> audit.plan(id).meanValue(group),
        id -> {
          PublishedFigures standings = audit.finding(id, "proportionality").at("groups");
          return fallsShort(standings.at(name))
              || (!violation
                  && averagePosition(standings) - standings.at(name).number("position") > 1e-9);
        });
  }

  private static boolean fallsShort(PublishedFigures standing) {
    return standing.node().path("falls_short").asBoolean();
  }

  private static double averagePosition(PublishedFigures standings) {
    List<PublishedFigures> all = standings.names().stream().map(standings::at).toList();
    return all.stream().mapToDouble(each -> each.number("people") * each.number("position")).sum()
        / all.stream().mapToDouble(each -> each.number("people")).sum();
  }
}
