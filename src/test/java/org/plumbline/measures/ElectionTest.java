package org.plumbline.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.PlanContext;
import org.plumbline.testing.TestStudy;

class ElectionTest {
  private static Measures measure(TestStudy study) {
    PlanContext context = study.context();
    return PlanMeasurer.measure(context, context.assignment());
  }

  /** One district for each figure: the first party's votes out of 100. */
  private static Partisan outOfHundred(double... first) {
    return measure(
            TestStudy.assigning(IntStream.range(0, first.length).toArray())
                .party("A", first)
                .party("B", Arrays.stream(first).map(votes -> 100 - votes).toArray()))
        .partisan()
        .orElseThrow();
  }

  @Test
  void matchesTheExampleInGerryChainsTests() {
    Partisan result = outOfHundred(5, 60, 25, 55, 55);
    assertThat(result.seatsWon()).containsExactly(Map.entry("A", 3), Map.entry("B", 2));
    assertThat(result.efficiencyGap()).hasValueCloseTo(0.30, within(1e-12));
    assertThat(result.meanMedian()).hasValueCloseTo(0.15, within(1e-12));
    assertThat(result.partisanBias()).hasValueCloseTo(0.10, within(1e-12));
    assertThat(result.withheld()).isEmpty();
  }

  @Test
  void declinationIsTheAngleBetweenTheLostAndTheWon() {
    // The lost districts' centre is (1/5, 0.15), the won ones' (7/10, 17/30), the pivot (2/5, 1/2).
    double angle = Math.atan2(0.5 - 0.15, 0.4 - 0.2) - Math.atan2(17.0 / 30 - 0.5, 0.7 - 0.4);
    assertThat(outOfHundred(5, 60, 25, 55, 55).declination())
        .hasValueCloseTo(2 * angle / Math.PI, within(1e-12));
  }

  @Test
  void swappingThePartiesTurnsEverySign() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 50; trial++) {
      double[] first = random.doubles(3 + trial % 6, 1, 500).toArray();
      double[] second = random.doubles(first.length, 1, 500).toArray();
      TwoPartyVote one = new TwoPartyVote(first, second);
      TwoPartyVote other = new TwoPartyVote(/* first= */ second, /* second= */ first);
      assertThat(one.efficiencyGap()).isCloseTo(-other.efficiencyGap(), within(1e-12));
      assertThat(one.meanMedian()).isCloseTo(-other.meanMedian(), within(1e-12));
      assertThat(one.partisanBias()).isCloseTo(-other.partisanBias(), within(1e-12));
      assertThat(one.declination().orElse(0))
          .isCloseTo(-other.declination().orElse(0), within(1e-12));
    }
  }

  @Test
  void theCurveAgreesWithSwingingEveryDistrict() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 50; trial++) {
      double[] first = random.ints(7, 0, 11).mapToDouble(tenths -> 10 * tenths).toArray();
      Partisan result = outOfHundred(first);
      double target = random.nextDouble();
      long seats =
          Arrays.stream(first)
              .filter(votes -> votes / 100 + target - result.voteShare() >= 0.5)
              .count();
      List<Partisan.SeatsAtVotes> reached =
          result.seatsVotes().stream().filter(step -> step.votes() <= target).toList();
      assertThat(reached.get(reached.size() - 1).seats()).isEqualTo(seats);
      assertThat(result.seatsVotes())
          .extracting(Partisan.SeatsAtVotes::votes)
          .isSorted()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aTieGoesToTheFirstPartyAndIdenticalDistrictsHaveNoBias() {
    Partisan result = outOfHundred(50, 50, 50);
    assertThat(result.seatsWon()).containsEntry("A", 3);
    assertThat(result.efficiencyGap()).hasValue(0.5);
    assertThat(result.partisanBias()).hasValue(0);
  }

  @Test
  void withholdsWhatMeansNothingAndSaysWhy() {
    Partisan sweep = outOfHundred(40, 45, 30);
    assertThat(sweep.declination()).isEmpty();
    assertThat(sweep.withheld()).containsOnlyKeys("declination");
    assertThat(sweep.withheld().get("declination").text()).endsWith("B wins them all.");
    assertThat(outOfHundred(40, 70).meanMedian()).isEmpty();
    assertThat(outOfHundred(40, 70).withheld().get("mean_median").text()).contains("two districts");
    assertThat(outOfHundred(40).efficiencyGap()).isEmpty();
    assertThat(outOfHundred(40).withheld().get("efficiency_gap").text()).contains("one district");
  }

  @Test
  void aThirdPartysSeatWithholdsTheTwoPartyFigures() {
    Partisan result =
        measure(
                TestStudy.assigning(0, 1, 2)
                    .party("A", 6, 1, 2)
                    .party("B", 1, 6, 1)
                    .party("C", 0, 0, 5))
            .partisan()
            .orElseThrow();
    assertThat(result.seatsWon()).containsEntry("A", 1).containsEntry("C", 1);
    assertThat(
            List.of(
                result.efficiencyGap(),
                result.meanMedian(),
                result.partisanBias(),
                result.declination()))
        .allMatch(OptionalDouble::isEmpty);
    assertThat(result.seatsVotes()).isEmpty();
    assertThat(result.withheld().get("seats_votes").text()).contains("C wins");
  }

  @Test
  void aDistrictWithoutVotesHasNoWinnerAndChangesNothing() {
    Measures measures =
        measure(
            TestStudy.assigning(0, 1, 2, 3).party("A", 30, 60, 0, 55).party("B", 70, 40, 0, 45));
    assertThat(measures.byDistrict().get(2).winner()).isEmpty();
    assertThat(measures.partisan()).contains(outOfHundred(30, 60, 55));
  }
}
