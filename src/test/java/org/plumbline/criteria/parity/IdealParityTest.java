package org.plumbline.criteria.parity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.parity.IdealParityDetails.Catchment;
import org.plumbline.criteria.parity.IdealParityDetails.Journeys;
import org.plumbline.criteria.parity.IdealParityDetails.Spread;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.SplitAssignment;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class IdealParityTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /**
   * Ten of one group at km 0, ten of another at km 4, and an empty unit at km 5. Sites at 0 and 5.
   */
  private static TestStudy street() {
    return TestStudy.assigning(0, 1, 1)
        .group("west", 10, 0, 0)
        .group("east", 0, 10, 0)
        .travel(new double[][] {{0, 5}, {4, 1}, {5, 0}});
  }

  private static Settings.Parity sized(Settings.Sizes sizes) {
    return new Settings.Parity(0.1, sizes, false, List.of());
  }

  private static PlanAttempt attempt(TestStudy study) {
    return new ParityEvaluator(study.context(), Workers.quiet()).yardsticks().get(0);
  }

  private static IdealParityDetails details(PlanAttempt plan) {
    return (IdealParityDetails) ((ComputedPlan) plan).details().orElseThrow();
  }

  private static String reason(TestStudy study) {
    return ((Omission) attempt(study)).reason().text();
  }

  @Test
  void fixedSizesSplitBothUnits() {
    IdealParityDetails details = details(attempt(street()));

    assertThat(details.meanCost()).isCloseTo(2.5, within(1e-7));
    assertThat(details.splitUnits()).isEqualTo(2);
    assertThat(details.closures()).isEmpty();
    assertThat(details.groups().get("west").ideal().p90()).isEqualTo(5);
  }

  @Test
  void freeSizesCloseASiteAndSayWhoTravels() {
    IdealParityDetails details = details(attempt(street().with(sized(Settings.Sizes.FREE))));

    assertThat(details.closures()).containsExactly("d1");
    assertThat(details.catchments())
        .containsExactly(new Catchment("d0", 20, 10, 3, new Spread(2, 0, 4)));
    Spread today = new Spread(1, 1, 1);
    assertThat(details.groups().get("east"))
        .isEqualTo(new Journeys(today, today, new Spread(4, 4, 4)));
  }

  @Test
  void capacityFillsTheBetterSiteToItsSeats() {
    IdealParityDetails details =
        details(attempt(street().capacities(16, 10).with(sized(Settings.Sizes.CAPACITY))));

    assertThat(details.catchments().get(0).people()).isCloseTo(16, within(1e-6));
    assertThat(details.meanCost()).isCloseTo((16 * 2 + 4 * 3) / 20.0, within(1e-7));
  }

  @Test
  void nearestZonesMayDifferFromTheAuditedOnes() {
    TestStudy crossed =
        TestStudy.assigning(1, 0)
            .group("west", 10, 0)
            .group("east", 0, 10)
            .travel(new double[][] {{0, 5}, {4, 1}});

    Journeys everyone = details(attempt(crossed)).everyone();

    assertThat(everyone.audited().mean()).isEqualTo(4.5);
    assertThat(everyone.nearest().mean()).isEqualTo(0.5);
  }

  @Test
  void mergedGroupsNameTheWeightsButNotTheTravel() {
    List<Settings.Coalition> merged =
        List.of(
            new Settings.Coalition("both", List.of(0, 1)),
            new Settings.Coalition("rest", List.of(2)));
    ComputedPlan plan =
        (ComputedPlan)
            attempt(
                street()
                    .group("spread", 5, 5, 0)
                    .with(new Settings.Parity(0.1, Settings.Sizes.FIXED, true, merged)));

    assertThat(details(plan).meanCost()).isEqualTo(0.5);
    assertThat(details(plan).groups()).containsOnlyKeys("west", "east", "spread");
    assertThat(plan.attachments().get(0).rows())
        .extracting(row -> row.get(1))
        .containsExactly("both", "rest", "both", "rest");
    assertThat(plan.bound().orElseThrow().figure()).isEqualTo("details.mean_cost");
  }

  @Test
  void saysWhatStandsInTheWay() {
    assertThat(reason(TestStudy.assigning(0, 1).group("a", 1, 0).group("b", 0, 1)))
        .contains("travel.table");
    assertThat(reason(street().travel(new double[][] {{FAR, FAR}, {4, 1}, {5, 0}})))
        .contains("none from u0");
    assertThat(reason(street().travel(new double[][] {{0, FAR}, {4, FAR}, {5, 0}})))
        .contains("no route to d1");
    assertThat(reason(street().travel(new double[][] {{0, FAR}, {4, 1}, {5, 0}})))
        .contains("nobody counted as “west” has a route to d1");
    assertThat(
            reason(
                street()
                    .travel(new double[][] {{0, FAR}, {FAR, 1}, {5, 0}})
                    .with(sized(Settings.Sizes.FREE))))
        .contains("proved", "d0", "d1");
  }

  @Test
  void isLeftOutWhenItWouldTakeTooLong() {
    int sites = 1500;
    double[] ones = new double[sites];
    Arrays.fill(ones, 1);
    double[][] costs = Collections.nCopies(sites, ones).toArray(double[][]::new);
    TestStudy study =
        TestStudy.assigning(IntStream.range(0, sites).toArray())
            .group("a", ones)
            .group("b", ones)
            .group("c", ones)
            .travel(costs)
            .reach(0);

    assertThat(reason(study)).contains("1,500 sites and 3 groups", "into 2 or fewer");
  }

  @Test
  void withTooLittleEffortItProvesItsGapOrPublishesNothing() {
    int caveats = 0;
    int omissions = 0;
    for (int trial = 0; trial < 150; trial++) {
      PlanContext context =
          IdealParityOptimumTest.awkward(Settings.Sizes.FREE, new Random(7919L * trial));
      PlanAttempt attempt =
          new IdealParity(context, context.study().travel().orElseThrow())
              .compute(1, Workers.quiet());
      if (attempt instanceof ComputedPlan plan && details(plan).gap() > 1e-4) {
        FullParityProgram whole = new FullParityProgram(context);
        double cost = whole.check((SplitAssignment) plan.allocation());
        assertThat(whole.optimum().orElseThrow())
            .isBetween(cost * (1 - details(plan).gap()), cost * (1 + 1e-7));
        assertThat(plan.caveats().get(0).text()).contains("limit of effort");
        caveats++;
      } else if (attempt instanceof Omission omission) {
        omissions += omission.reason().text().contains("limit of effort") ? 1 : 0;
      }
    }
    assertThat(caveats).isPositive();
    assertThat(omissions).isPositive();
  }
}
