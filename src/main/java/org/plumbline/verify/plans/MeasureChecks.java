package org.plumbline.verify.plans;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.TripLengths;
import org.plumbline.verify.recount.UnitSetShapes;

/** The companion measures of size, shape and travel, by plan and by district. */
final class MeasureChecks {
  private static final int QUANTILE_STEPS = 20;

  private final Recount plan;
  private final Study study;
  private final double meanSize;

  /** None where people are placed by group, since that does not say where the votes go. */
  private final List<String> parties;

  private MeasureChecks(Recount plan) {
    this.plan = plan;
    this.parties =
        plan.allocation instanceof GroupAllocation ? List.of() : plan.units.votes().names();
    this.study = plan.study;
    this.meanSize = plan.everyone() / plan.districtCount();
  }

  static void check(PublishedFigures measures, Recount plan, boolean withLaterFigures) {
    MeasureChecks checks = new MeasureChecks(plan);
    checks.sizes(measures);
    checks.shapes(measures);
    plan.study.travel().ifPresent(travel -> checks.travel(measures, travel));
    List<PublishedFigures> rows = measures.at("by_district").items();
    measures
        .at("by_district")
        .expectRows(row -> row.text("id"), plan.districts().mapToObj(plan::id));
    rows.forEach(checks::district);
    if (withLaterFigures) {
      checks.enrolment(measures);
      new BoardMeasureChecks(plan).check(measures);
    }
    if (measures.has("segregation") || plan.groups().count() >= 2) {
      SegregationChecks.check(measures.at("segregation"), plan);
    }
    if (measures.has("seats_won")
        || (checks.parties.size() >= 2
            && Arrays.stream(plan.votes).anyMatch(row -> row[0] + row[1] > 0))) {
      PartisanChecks.check(measures, plan);
    }
  }

  private void sizes(PublishedFigures measures) {
    measures.expect("districts", plan.districtCount());
    measures.expect("people", plan.everyone());
    measures.expect(
        "size_deviation",
        plan.districts().mapToDouble(district -> Math.abs(deviation(district))).max());
    measures.expect("overflow", plan.overflow());
  }

  private void enrolment(PublishedFigures measures) {
    measures.expect(
        "enrolled_overflow",
        plan.overflow(district -> study.sites().get(district).enrolment().orElse(Double.NaN)));
    for (PublishedFigures row : measures.at("by_district").items()) {
      row.expect("enrolment", study.sites().get(plan.indices.site(row.text("id"))).enrolment());
    }
  }

  private double deviation(int district) {
    return meanSize > 0 ? plan.people[district] / meanSize - 1 : 0;
  }

  private void shapes(PublishedFigures measures) {
    if (plan.whole().isPresent() && study.geography().neighbours().isPresent()) {
      Neighbours neighbours = study.geography().neighbours().get();
      measures.expect(
          "pieces",
          plan.districts()
              .map(district -> UnitSetShapes.pieces(neighbours, plan.unitsOf(district)))
              .sum());
      measures.expect("cut_edges", (double) UnitSetShapes.cutEdges(neighbours, plan.whole().get()));
      measures.expect(
          "polsby_popper",
          plan.districts()
              .mapToObj(
                  district -> UnitSetShapes.polsbyPopper(study.geography(), plan.unitsOf(district)))
              .flatMapToDouble(OptionalDouble::stream)
              .average());
    }
  }

  private void travel(PublishedFigures measures, Travel travel) {
    measures.expect("reach", plan.terms.reach());
    TripLengths everyone = TripLengths.ofEveryone(plan.units, travel, plan.allocation);
    measures.expect(
        "mean_travel",
        everyone.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(everyone.mean()));
    for (int group : plan.groups().toArray()) {
      TripLengths trips = TripLengths.ofGroup(plan.units, travel, plan.allocation, group);
      if (!trips.isEmpty()) {
        spread(measures.at("travel_by_group").at(plan.groupName(group)), trips);
      }
    }
    double[] cost = new double[plan.people.length];
    double[] routed = new double[plan.people.length];
    plan.allocation.forEachPeople(
        plan.units,
        (unit, district, people) -> {
          if (Double.isFinite(travel.cost(unit, district))) {
            cost[district] += people * travel.cost(unit, district);
            routed[district] += people;
          }
        });
    for (PublishedFigures row : measures.at("by_district").items()) {
      int district = plan.indices.site(row.text("id"));
      row.expect("mean_travel", PublishedFigures.finite(cost[district] / routed[district]));
    }
  }

  private static void spread(PublishedFigures spread, TripLengths trips) {
    spread.expect("mean", trips.mean());
    spread.expect("median", trips.quantile(0.5));
    spread.expect("p90", trips.quantile(0.9));
    List<PublishedFigures> quantiles = spread.at("quantiles").items();
    spread.require(quantiles.size() == QUANTILE_STEPS + 1, "does not have every quantile");
    for (int step = 0; step < quantiles.size(); step++) {
      quantiles.get(step).expect(trips.quantile((double) step / QUANTILE_STEPS));
    }
  }

  private void district(PublishedFigures row) {
    int district = plan.indices.site(row.text("id"));
    Site site = study.sites().get(district);
    Set<Integer> region = plan.unitsOf(district);
    row.expect("name", site.name());
    row.expect("units", region.size());
    row.expect("people", plan.people[district]);
    row.expect("size_deviation", deviation(district));
    row.expect("capacity", site.capacity());
    row.expect("value", site.value());
    row.expect("funding_per_person", PublishedFigures.finite(plan.fundingPerPerson(district)));
    IntStream.range(0, plan.units.groups().size())
        .forEach(
            group -> row.at("groups").expect(plan.groupName(group), plan.members[district][group]));

    IntStream.range(0, parties.size())
        .forEach(party -> row.at("votes").expect(parties.get(party), plan.votes[district][party]));
    if (!parties.isEmpty() && Recount.sum(plan.votes[district]) > 0) {
      row.expect("winner", parties.get(Recount.largest(plan.votes[district])));
    }
    if (plan.whole().isPresent()) {
      study
          .geography()
          .neighbours()
          .ifPresent(neighbours -> row.expect("pieces", UnitSetShapes.pieces(neighbours, region)));
      row.expect("polsby_popper", UnitSetShapes.polsbyPopper(study.geography(), region));
    }
  }
}
