package org.plumbline.verify;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Study;

/**
 * Envy-freeness. The gains come from flows and are taken on trust; a complaint's evidence is not.
 */
final class EnvyChecks implements CriterionChecks {

  @Override
  public void finding(PublishedFigures finding, Recount plan) {
    plan.groups()
        .forEach(group -> finding.at("means").expect(plan.groupName(group), plan.meanValue(group)));
    finding.expect("lowest_mean", plan.groups().mapToDouble(plan::meanValue).min());
    finding.expect("overall_mean", overallMean(plan));
    List<PublishedFigures> pairs = finding.at("pairs").items();
    for (PublishedFigures pair : pairs) {
      pair.expect(
          "gain_per_person",
          pair.number("gain") / plan.total(plan.indices.group(pair.text("from"))));
    }
    for (PublishedFigures trade : finding.at("trades").items()) {
      int from = plan.indices.group(trade.text("from"));
      int to = plan.indices.group(trade.text("to"));
      trade.expect("gain_per_person", trade.number("gain") / plan.total(from));
      trade.expect(
          "mean_from_after", (plan.utility(from) + trade.number("gain")) / plan.total(from));
      trade.expect("mean_to_after", (plan.utility(to) - trade.number("gain")) / plan.total(to));
    }
    SeatChecks.expectSlack(
        finding,
        plan,
        SeatChecks.finding(finding, plan),
        pairs.stream().mapToDouble(pair -> pair.number("gain")).max().orElse(0));
    finding.expect("verdict", pairs.isEmpty() ? "holds" : "violated");
  }

  @Override
  public Headline headline(Study study) {
    double[] values =
        study.sites().stream().flatMapToDouble(site -> site.value().stream()).sorted().toArray();
    return new Headline(
        "lowest_mean",
        false,
        values.length == 0 ? 0 : (values[values.length - 1] - values[0]) / 100);
  }

  @Override
  public Stream<Trial> trials(Recount audited) {
    return Stream.concat(Trial.ofReach(audited), Trial.ofValues(audited));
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
    boolean violation = complaint.text("grounds").equals("violation");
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
                          > plan.members[site][other] + SeatChecks.PEOPLE_MARGIN)
              .mapToObj(plan::id),
          "gives the group more seats than the other holds at");
    } else {
      file.require(
          moved(evidence, each -> each != group && each != other) <= SeatChecks.PEOPLE_MARGIN,
          "moves people of a third group");
      file.requireNone(
          plan.districts()
              .filter(
                  site ->
                      Math.abs(evidence.loads[site] - plan.loads[site]) > SeatChecks.PEOPLE_MARGIN)
              .mapToObj(plan::id),
          "changes the enrolment of");
      file.require(
          PublishedFigures.atMost(evidence.meanValue(group), evidence.meanValue(other)),
          "trades past the point where the means meet");
    }
  }

  @Override
  public void yardstick(PublishedFigures published, Recount plan, AuditUnderReview audit) {
    if (published.text("id").equals("ideal-envy")) {
      SeatChecks.requireWithinReach(published, plan);
      double[] given = SeatChecks.givenLoads(plan, true);
      published.requireNone(
          IntStream.range(0, given.length)
              .filter(site -> Math.abs(plan.loads[site] - given[site]) > 1)
              .mapToObj(plan::id),
          "changes by more than one the load of");
    }
  }

  private static double overallMean(Recount plan) {
    return plan.groups().mapToDouble(plan::utility).sum() / plan.allMembers();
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
}
