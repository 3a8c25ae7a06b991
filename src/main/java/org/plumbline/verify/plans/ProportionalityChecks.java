package org.plumbline.verify.plans;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.Study;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/**
 * Proportionality. Each group's best and worst come from flows and are taken on trust; all else
 * follows.
 */
public final class ProportionalityChecks implements CriterionChecks {

  @Override
  public boolean applies(Recount plan, AuditUnderReview audit) {
    return audit.audited().groups().count() >= 2 && plan.study.hasValues();
  }

  @Override
  public boolean couldFail(Recount plan) {
    return SeatChecks.areContested(plan);
  }

  @Override
  public List<String> yardsticks() {
    return List.of("ideal-proportionality", "ideal-max-min");
  }

  @Override
  public void finding(PublishedFigures finding, Recount plan) {
    long groups = plan.groups().count();
    double shortfall = 0;
    double lowest = Double.POSITIVE_INFINITY;
    boolean worstWouldPass = true;
    for (int group : plan.groups().toArray()) {
      PublishedFigures standing = finding.at("groups").at(plan.groupName(group));
      double utility = plan.utility(group);
      double due = standing.number("best") / (double) groups;
      standing.expect("people", plan.total(group));
      standing.expect("utility", utility);
      standing.expect("mean", plan.meanValue(group));
      standing.expect("best_mean", standing.number("best") / plan.total(group));
      standing.expect("worst_mean", standing.number("worst") / plan.total(group));
      standing.expect("position", position(standing, utility));
      standing.expect("falls_short", !PublishedFigures.atMost(due, utility));
      if (plan.allocation.equals(plan.terms.assignment())) {
        standing.require(
            PublishedFigures.atMost(standing.number("worst"), utility)
                && PublishedFigures.atMost(utility, standing.number("best")),
            "the plan itself lies outside worst to best");
      }
      shortfall = Math.max(shortfall, due - utility);
      lowest = Math.min(lowest, position(standing, utility));
      worstWouldPass &= PublishedFigures.atMost(due, standing.number("worst"));
    }
    finding.expect("lowest_position", lowest);
    finding.expect("vacuous", worstWouldPass);
    SeatChecks.expectSlack(finding, plan, SeatChecks.finding(finding, plan), shortfall);
    finding.expect("verdict", finding.number("t") > 0 ? "violated" : "holds");
  }

  @Override
  public void laterFigures(PublishedFigures finding, Recount plan) {
    for (int group : plan.groups().toArray()) {
      PublishedFigures standing = finding.at("groups").at(plan.groupName(group));
      double shortfall =
          standing.number("best") / (double) plan.groups().count() - plan.utility(group);
      standing.expect(
          "shortfall_seats", standing.flag("falls_short") ? shortfall / plan.largestValue() : 0);
    }
  }

  @Override
  public Headline headline(Study study) {
    return new Headline("lowest_position", false, 0.01);
  }

  @Override
  public Stream<Trial> trials(Recount audited) {
    return Stream.concat(Trial.ofReach(audited), Trial.ofValues(audited));
  }

  @Override
  public void yardstick(PublishedFigures published, Recount plan, AuditUnderReview audit) {
    if (published.text("id").equals("ideal-max-min")) {
      SeatChecks.requireFeasible(published, plan, true);
    }
    if (published.text("id").equals("ideal-proportionality")) {
      SeatChecks.requireWithinReach(published, plan);
      published.require(
          published.at("criteria").at("proportionality").number("t")
              <= published.at("details").number("guaranteed_t"),
          "its t is above its guarantee");
    }
  }

  public static double position(PublishedFigures standing, double utility) {
    double worst = standing.number("worst");
    double range = standing.number("best") - worst;
    return range <= 1e-10 * worst ? 1 : (utility - worst) / range;
  }
}
