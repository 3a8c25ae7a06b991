package org.plumbline.verify.plans;

import static org.plumbline.verify.published.PublishedFigures.finite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.plumbline.model.Assignment;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Change;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.Routes;
import org.plumbline.verify.recount.Routes.Route;

/** Who bears the change from one plan to another. */
final class ChangeChecks {
  /** Funding per person within this share of what it was has not changed. */
  private static final double SAME_FUNDING = 0.01;

  private final PublishedFigures published;
  private final Recount earlier;
  private final Recount later;
  final Change change;

  /** With {@code renumbered}, the districts are paired by the routes that no flow lists. */
  ChangeChecks(PublishedFigures published, Recount earlier, Recount later, boolean renumbered) {
    this.published = published.under("who bears a change");
    this.earlier = earlier;
    this.later = later;
    Routes routes = new Routes(earlier, later);
    change = new Change(routes, renumbered ? pairing(routes) : IntUnaryOperator.identity());
  }

  private IntUnaryOperator pairing(Routes routes) {
    Set<Route> stays = new HashSet<>(routes.people.keySet());
    published.at("flows").items().forEach(flow -> stays.remove(route(flow)));
    routes.requireBestPairing(published.at("flows"), stays);
    Map<Integer, Integer> standsFor = new HashMap<>();
    stays.forEach(route -> standsFor.put(route.to(), route.from()));
    return district -> standsFor.getOrDefault(district, Assignment.UNASSIGNED);
  }

  private Route route(PublishedFigures flow) {
    return new Route(earlier.indices.site(flow.text("from")), later.indices.site(flow.text("to")));
  }

  void check() {
    published.expect("moved", finite(change.everyone.moved / change.everyone.members).orElse(0));
    published.expect("people", change.everyone.moved);
    Set<Integer> continued =
        later.districts().map(change.counterpart).boxed().collect(Collectors.toSet());
    published
        .at("closed")
        .expectTexts(
            earlier.districts().filter(each -> !continued.contains(each)).mapToObj(earlier::id));
    published
        .at("opened")
        .expectTexts(
            later
                .districts()
                .filter(each -> earlier.unitsOf(change.counterpart.applyAsInt(each)).isEmpty())
                .mapToObj(later::id));
    flows();
    published.at("by_group").expectNames(change.groups.keySet().stream());
    change.groups.forEach((name, share) -> group(published.at("by_group").at(name), share));
    if (earlier.study.hasFunding()) {
      funding(published.at("funding"));
    }
  }

  private void flows() {
    PublishedFigures flows = published.at("flows");
    flows.expectRows(
        flow -> flow.text("from") + " to " + flow.text("to"),
        change.routes.people.keySet().stream()
            .filter(route -> change.moves(route.from(), route.to()))
            .map(route -> earlier.id(route.from()) + " to " + later.id(route.to())));
    for (PublishedFigures flow : flows.items()) {
      Route route = route(flow);
      flow.expect("people", change.routes.people.getOrDefault(route, 0.0));
      flow.expect("value_before", finite(earlier.value(route.from())));
      flow.expect("value_after", finite(later.value(route.to())));
      flow.expect("funding_before", finite(earlier.fundingPerPerson(route.from())));
      flow.expect("funding_after", finite(later.fundingPerPerson(route.to())));
    }
  }

  private static void group(PublishedFigures group, Change.Share share) {
    Change.Movers own = share.own();
    double valued = own.values.before().isPresent() ? own.members : Double.NaN;
    group.expect("members", own.members);
    group.expect("people", own.moved);
    group.expect("moved", share.moved());
    group.expect("share_of_movers", finite(own.moved / share.whole().moved));
    group.expect("ratio", share.ratio());
    group.expect("others_moved", share.othersMoved());
    group.expect("to_lower_value", finite(own.toLowerValue / valued));
    group.expect("to_higher_value", finite(own.toHigherValue / valued));
    means(group, "travel", own.trips);
    means(group, "mean_value", own.values);
    means(group, "mean_funding", own.funding);
  }

  private static void means(PublishedFigures group, String figure, Change.Means means) {
    group.expect(figure + "_before", means.before());
    group.expect(figure + "_after", means.after());
  }

  private void funding(PublishedFigures funding) {
    double losers = 0;
    double gainers = 0;
    double largestLoss = 0;
    for (Map.Entry<Route, Double> route : change.routes.people.entrySet()) {
      double before = earlier.fundingPerPerson(route.getKey().from());
      double gain = later.fundingPerPerson(route.getKey().to()) - before;
      gainers += gain > SAME_FUNDING * before ? route.getValue() : 0;
      if (-gain > SAME_FUNDING * before) {
        losers += route.getValue();
        largestLoss = Math.max(largestLoss, -gain / before);
      }
    }
    funding.expect("losers", losers);
    funding.expect("gainers", gainers);
    funding.expect("largest_loss", largestLoss);
  }

  /** The share whom the audited plan moves, and a computed plan moves on to a third district. */
  static double movedTwice(Change proposed, Change fromBaseline, Change fromAudited) {
    double[] twice = {0};
    fromBaseline.routes.forEachPeople(
        (unit, to, people) -> {
          int first = fromBaseline.routes.from(unit);
          int between = fromAudited.routes.from(unit);
          if (proposed.moves(first, between)
              && fromAudited.moves(between, to)
              && fromBaseline.moves(first, to)) {
            twice[0] += people;
          }
        });
    return finite(twice[0] / fromBaseline.everyone.members).orElse(0);
  }
}
