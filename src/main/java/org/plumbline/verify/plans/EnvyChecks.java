package org.plumbline.verify.plans;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Study;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/**
 * Envy-freeness. The gains come from flows and are taken on trust; a complaint's evidence is not.
 */
public final class EnvyChecks implements CriterionChecks {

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
    return List.of("ideal-envy");
  }

  @Override
  public void finding(PublishedFigures finding, Recount plan) {
    plan.groups()
        .forEach(group -> finding.at("means").expect(plan.groupName(group), plan.meanValue(group)));
    finding.expect("lowest_mean", plan.groups().mapToDouble(plan::meanValue).min());
    finding.expect("overall_mean", overallMean(plan));
    List<PublishedFigures> pairs = finding.at("pairs").items();
    for (PublishedFigures pair : pairs) {
      pair.require(
          plan.indices.group(pair.text("to")) != plan.indices.group(pair.text("from")),
          "has a group envy itself");
      pair.expect(
          "gain_per_person",
          pair.number("gain") / plan.total(plan.indices.group(pair.text("from"))));
    }
    finding.require(finding.node().path("pairs").isArray(), "lists no pairs");
    requireTrades(finding.at("trades"), plan);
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
  public void laterFigures(PublishedFigures finding, Recount plan) {
    finding
        .at("pairs")
        .items()
        .forEach(pair -> pair.expect("shortfall_seats", pair.number("gain") / plan.largestValue()));
  }

  @Override
  public Headline headline(Study study) {
    return new Headline("lowest_mean", false, margin(study));
  }

  /** A hundredth of the range of the sites' values. */
  public static double margin(Study study) {
    var values =
        study.sites().stream().flatMapToDouble(site -> site.value().stream()).summaryStatistics();
    return (values.getMax() - values.getMin()) / 100;
  }

  @Override
  public Stream<Trial> trials(Recount audited) {
    return Stream.concat(Trial.ofReach(audited), Trial.ofValues(audited));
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

  /** Whether the first mean is lower by more than the flows' precision could hide. */
  public static boolean isBelow(Recount plan, double mean, double other) {
    return other - mean > 1e-5 * plan.largestValue();
  }

  /** Each group has a trade with each that has a higher mean. */
  private static void requireTrades(PublishedFigures trades, Recount plan) {
    Set<String> listed =
        trades.items().stream()
            .map(trade -> trade.text("from") + " with " + trade.text("to"))
            .collect(Collectors.toSet());
    trades.require(trades.node().isArray(), "is missing");
    trades.requireNone(
        plan.groups()
            .boxed()
            .flatMap(
                from ->
                    plan.groups()
                        .filter(to -> isBelow(plan, plan.meanValue(from), plan.meanValue(to)))
                        .mapToObj(to -> plan.groupName(from) + " with " + plan.groupName(to)))
            .filter(pair -> !listed.contains(pair)),
        "leaves out");
  }

  public static double overallMean(Recount plan) {
    return plan.groups().mapToDouble(plan::utility).sum() / plan.allMembers();
  }
}
