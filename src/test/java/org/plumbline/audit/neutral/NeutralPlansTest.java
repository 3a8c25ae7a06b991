package org.plumbline.audit.neutral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;
import org.plumbline.model.Travel;
import org.plumbline.model.Trips;
import org.plumbline.model.Units;
import org.plumbline.search.SmallStudies;
import org.plumbline.solver.FlowNetwork;
import org.plumbline.work.Workers;

class NeutralPlansTest {
  private static Allocation plan(PlanContext context, String id) {
    try (Workers workers = Workers.quiet()) {
      return ((ComputedPlan)
              NeutralPlans.compute(context, workers).get(NeutralPlans.IDS.indexOf(id)))
          .allocation();
    }
  }

  /** With empty and unassigned units, and missing routes. */
  private static Stream<PlanContext> schoolStudies() {
    return IntStream.range(0, 25)
        .mapToObj(seed -> SmallStudies.random(3L * seed, 8, 5, 2 + seed % 4));
  }

  @Test
  void noSiteOfThePlanIsNearerThanTheNearest() {
    schoolStudies()
        .forEach(
            context -> {
              Travel travel = context.study().travel().orElseThrow();
              Assignment nearest = (Assignment) plan(context, NeutralPlans.NEAREST);
              assertThat(nearest.placed().toArray())
                  .isEqualTo(context.assignment().placed().toArray());
              assertThat(nearest.placed())
                  .allMatch(
                      unit ->
                          Arrays.stream(context.assignment().districts())
                              .allMatch(
                                  site ->
                                      travel.cost(unit, site)
                                          >= travel.cost(unit, nearest.district(unit))));
            });
  }

  @Test
  void leastTravelKeepsTheSizesAndMatchesAMinimumCostFlow() {
    schoolStudies()
        .forEach(
            context -> {
              Study study = context.study();
              Allocation plan = plan(context, NeutralPlans.LEAST_TRAVEL);
              Tally tally = new Tally(study, plan);
              Trips trips = Trips.ofEveryone(study.units(), study.travel().orElseThrow(), plan);
              for (int site : context.assignment().districts()) {
                assertThat(tally.people(site))
                    .isCloseTo(context.tally().people(site), within(1e-5));
              }
              assertThat(trips.mean() * trips.people() / leastTravelByFlow(context))
                  .isCloseTo(1, within(2e-6));
            });
  }

  private static double leastTravelByFlow(PlanContext context) {
    Travel travel = context.study().travel().orElseThrow();
    Units units = context.study().units();
    Assignment own = context.assignment();
    int[] routed =
        own.placed()
            .filter(unit -> Double.isFinite(travel.cost(unit, own.district(unit))))
            .toArray();
    double[] sizes = new double[context.study().sites().size()];
    Arrays.stream(routed).forEach(unit -> sizes[own.district(unit)] += units.people(unit));
    FlowNetwork network = new FlowNetwork();
    Arrays.stream(sizes).forEach(network::addSink);
    List<Double> costs = new ArrayList<>();
    for (int unit : routed) {
      int source = network.addSource(units.people(unit));
      for (int site = 0; site < sizes.length; site++) {
        if (Double.isFinite(travel.cost(unit, site))) {
          network.addArc(source, site, units.people(unit), travel.cost(unit, site));
          costs.add(travel.cost(unit, site));
        }
      }
    }
    double[] flows = network.solve().orElseThrow();
    return IntStream.range(0, flows.length).mapToDouble(arc -> flows[arc] * costs.get(arc)).sum();
  }
}
