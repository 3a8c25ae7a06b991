package org.plumbline.verify.complaints;

import static org.plumbline.verify.plans.ParityChecks.beyond;
import static org.plumbline.verify.plans.ParityChecks.overallShares;
import static org.plumbline.verify.plans.ParityChecks.peopled;
import static org.plumbline.verify.plans.ParityChecks.share;
import static org.plumbline.verify.plans.ParityChecks.surplus;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.Headline;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** A group that is spread unevenly. */
final class ParityComplaintChecks implements ComplaintChecks {
  /** A group within the tolerance has a case if a plan removes this share of its surplus. */
  private static final double LEAST_REDUCTION = 0.1;

  private static final double MARGIN = 0.01;

  @Override
  public Stream<String> due(AuditUnderReview audit) {
    Recount plan = audit.audited();
    return plan.groups()
        .filter(
            group ->
                beyond(plan, group).length > 0
                    || audit.adoptablePlans().anyMatch(remedy -> makesCase(remedy, group, audit)))
        .mapToObj(plan::groupName);
  }

  private static boolean makesCase(Recount remedy, int group, AuditUnderReview audit) {
    Recount plan = audit.audited();
    double surplus = surplus(plan, group);
    if (!PublishedFigures.exceeds(
        surplus - surplus(remedy, group), Math.max(1, LEAST_REDUCTION * surplus))) {
      return false;
    }
    if (!audit.scope.recorded()) {
      return true;
    }
    List<Integer> furthest =
        peopled(plan)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -distance(plan, site, group)))
            .toList();
    List<Integer> named = furthest.stream().limit(NamedDistricts.MOST).toList();
    boolean tied =
        furthest.size() > named.size()
            && PublishedFigures.same(
                distance(plan, furthest.get(named.size() - 1), group),
                distance(plan, furthest.get(named.size()), group));
    double now = meanDistance(named, group, plan, plan);
    return !tied
        && PublishedFigures.exceeds(
            now - meanDistance(named, group, plan, remedy),
            Math.min(MARGIN, LEAST_REDUCTION * now));
  }

  @Override
  public void complaint(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    int group = plan.indices.group(complaint.text("group"));
    double overall = overallShares(plan)[group];
    double tolerance = plan.study.settings().parity().tolerance();
    int[] beyond = beyond(plan, group);
    NamedDistricts.requireHighest(
        complaint,
        plan,
        beyond.length > 0 ? Arrays.stream(beyond) : peopled(plan),
        site -> distance(plan, site, group),
        NamedDistricts.MOST);
    PublishedFigures figures = complaint.at("figures");
    figures.expect("overall_share", overall);
    figures.expect(
        "district_share", share(plan, AuditUnderReview.firstDistrict(complaint, plan), group));
    figures.expect("tolerance", tolerance);
    figures.expect("districts_beyond", beyond.length);
    figures.expect("surplus", surplus(plan, group));
    audit
        .remedy(complaint)
        .ifPresent(
            remedy -> {
              figures.expect("remedy_surplus", surplus(remedy, group));
              complaint.require(
                  surplus(remedy, group) < surplus(plan, group),
                  "its remedy does not help the group");
            });
    complaint.expect("grounds", beyond.length > 0 ? "violation" : "improvement");
    if (beyond.length > 0) {
      audit.requireEvidenceIsAuditedPlan(complaint);
      complaint.expect(
          "affected",
          Arrays.stream(beyond).mapToDouble(district -> plan.members[district][group]).sum());
    } else {
      audit.requireEvidenceIsRemedy(complaint);
      complaint.expect("affected", surplus(plan, group));
    }
  }

  @Override
  public ComplaintBasis basis(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    int group = plan.indices.group(complaint.text("group"));
    PublishedFigures figures = complaint.at("figures");
    double unevenness = unevenness(plan, group);
    figures.expect("unevenness", unevenness);
    List<Integer> named = NamedDistricts.of(complaint, plan);
    audit
        .remedy(complaint)
        .ifPresent(
            remedy -> {
              double now = meanDistance(named, group, plan, plan);
              double after = meanDistance(named, group, plan, remedy);
              figures.expect("named_deviation", now);
              figures.expect("remedy_named_deviation", after);
              complaint.require(
                  PublishedFigures.atMost(Math.min(MARGIN, LEAST_REDUCTION * now), now - after),
                  "its remedy does not help in the districts that it names");
            });
    boolean violation = beyond(plan, group).length > 0;
    return new ComplaintBasis(
        new Headline("unevenness", true, MARGIN),
        unevenness,
        id -> unevenness(audit.plan(id), group),
        id ->
            beyond(audit.plan(id), group).length > 0
                || (!violation && unevenness(audit.plan(id), group) >= unevenness - MARGIN));
  }

  private static double unevenness(Recount plan, int group) {
    return surplus(plan, group) / (plan.total(group) * (1 - overallShares(plan)[group]));
  }

  private static double distance(Recount plan, int district, int group) {
    return Math.abs(share(plan, district, group) - plan.total(group) / plan.allMembers());
  }

  /** A district that the plan empties counts as unchanged. */
  private static double meanDistance(
      List<Integer> districts, int group, Recount audited, Recount plan) {
    return districts.stream()
        .mapToDouble(
            site -> distance(Recount.sum(plan.members[site]) > 0 ? plan : audited, site, group))
        .average()
        .orElse(Double.NaN);
  }
}
