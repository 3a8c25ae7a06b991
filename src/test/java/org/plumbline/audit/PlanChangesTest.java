package org.plumbline.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.TestStudy;

class PlanChangesTest {
  private static final Scope GIVEN_ONLY = new Scope(Set.of(), false, false);

  private record Person(
      int from, int to, int group, boolean poor, double tripBefore, double tripAfter) {
    boolean moves() {
      return from != to;
    }
  }

  private static PlanChange change(TestStudy study) {
    return Plumbline.audit(study.build(), GIVEN_ONLY).audited().change().orElseThrow();
  }

  private static double share(List<Person> people, Predicate<Person> among, Predicate<Person> who) {
    return (double) people.stream().filter(among.and(who)).count()
        / people.stream().filter(among).count();
  }

  @Test
  void agreesWithFollowingEveryPerson() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed * 7919L);
      int units = 30;
      int[] before =
          IntStream.range(0, units).map(unit -> unit < 4 ? unit : random.nextInt(-1, 4)).toArray();
      int[] after =
          IntStream.range(0, units)
              .map(
                  unit ->
                      unit < 4
                          ? unit + 1
                          : random.nextInt(3) > 0 && before[unit] != 0
                              ? before[unit]
                              : random.nextInt(1, 5))
              .toArray();
      double[] values = random.ints(5, 1, 4).asDoubleStream().toArray();
      double[][] trips =
          Stream.generate(() -> random.doubles(5, 1, 9).toArray())
              .limit(units)
              .toArray(double[][]::new);
      double[][] counts = new double[3][units];
      List<Person> people = new ArrayList<>();
      for (int unit = 0; unit < units; unit++) {
        for (int person = random.nextInt(2, 9); person > 0; person--) {
          int group = random.nextInt(2);
          boolean poor = random.nextBoolean();
          counts[group][unit]++;
          counts[2][unit] += poor ? 1 : 0;
          if (before[unit] >= 0 && after[unit] >= 0) {
            people.add(
                new Person(
                    before[unit],
                    after[unit],
                    group,
                    poor,
                    trips[unit][before[unit]],
                    trips[unit][after[unit]]));
          }
        }
      }

      PlanChange change =
          change(
              TestStudy.assigning(after)
                  .earlierPlan("before", before)
                  .group("A", counts[0])
                  .group("B", counts[1])
                  .subgroup("Poor", counts[2])
                  .values(values)
                  .travel(trips));

      assertThat(change.moved())
          .isCloseTo(share(people, anyone -> true, Person::moves), within(1e-12));
      assertThat(change.closed()).hasSize(1);
      assertThat(change.opened()).hasSize(1);
      assertThat(change.peopleToLowerValue())
          .isEqualTo(
              (double)
                  people.stream().filter(each -> values[each.to()] < values[each.from()]).count());
      Map<String, Predicate<Person>> groups =
          Map.of(
              "A", each -> each.group() == 0, "B", each -> each.group() == 1, "Poor", Person::poor);
      groups.forEach(
          (name, member) -> {
            PlanChange.GroupChange found = change.byGroup().get(name);
            double moved = share(people, member, Person::moves);
            assertThat(
                    new double[] {
                      found.moved(),
                      found.shareOfMovers().orElseThrow(),
                      found.ratio().orElseThrow(),
                      found.toLowerValue().orElseThrow(),
                      found.toHigherValue().orElseThrow(),
                      found.travelAfter().orElseThrow(),
                      found.meanValueBefore().orElseThrow()
                    })
                .as(name)
                .containsExactly(
                    new double[] {
                      moved,
                      share(people, Person::moves, member),
                      moved / share(people, member.negate(), Person::moves),
                      share(people, member, each -> values[each.to()] < values[each.from()]),
                      share(people, member, each -> values[each.to()] > values[each.from()]),
                      people.stream()
                          .filter(member.and(Person::moves))
                          .mapToDouble(Person::tripAfter)
                          .average()
                          .orElseThrow(),
                      people.stream()
                          .filter(member)
                          .mapToDouble(each -> values[each.from()])
                          .average()
                          .orElseThrow()
                    },
                    within(1e-9));
          });
    }
  }

  @Test
  void renumberingAnElectoralMapMovesNobody() {
    PlanChange change =
        change(
            TestStudy.assigning(1, 1, 0, 0)
                .earlierPlan("before", 0, 0, 1, 1)
                .kind(StudyKind.ELECTIONS));

    assertThat(change.people()).isZero();
    assertThat(change.flows()).isEmpty();
    assertThat(change.closed()).isEmpty();
  }

  @Test
  void aRatioNeedsSomeoneElseToMove() {
    PlanChange change =
        change(
            TestStudy.assigning(0, 1, 1)
                .earlierPlan("before", 0, 0, 1)
                .group("A", 0, 5, 0)
                .group("B", 5, 0, 5));

    assertThat(change.byGroup().get("A").ratio()).isEmpty();
    assertThat(change.byGroup().get("B").ratio()).hasValue(0);
  }

  /** 30 per person and 10 per person merge at 15. */
  @Test
  void aDissolvedDistrictsPeopleLoseLikeAnyOthersAndThoseWhoStayGain() {
    PlanChange change =
        change(
            TestStudy.assigning(1, 1)
                .earlierPlan("before", 0, 1)
                .kind(StudyKind.FUNDING)
                .people(10, 30)
                .funding(300, 300));

    assertThat(change.flows())
        .singleElement()
        .satisfies(
            flow -> {
              assertThat(flow.fundingBefore()).hasValue(30);
              assertThat(flow.fundingAfter()).hasValue(15);
            });
    assertThat(change.funding()).hasValue(new PlanChange.FundingChange(10, 30, 0.5));
  }

  /**
   * The audited plan moves units 1 and 2. The nearest site is a third for one, and the old for the
   * other.
   */
  @Test
  void goingBackIsNotMovingTwice() {
    double[][] trips = {{1, 5, 5}, {5, 5, 1}, {1, 5, 5}, {5, 1, 5}, {5, 5, 1}};
    Study study =
        TestStudy.assigning(0, 1, 1, 1, 2)
            .earlierPlan("before", 0, 0, 0, 1, 2)
            .people(1, 2, 3, 4, 10)
            .travel(trips)
            .build();

    PlanAudit nearest =
        Plumbline.audit(study, new Scope(Set.of(), true, false))
            .plan("ideal-nearest")
            .orElseThrow();

    assertThat(nearest.change().orElseThrow().movedTwice()).hasValue(2 / 20.0);
    assertThat(nearest.change().orElseThrow().people()).isEqualTo(2);
    assertThat(nearest.changeFromAudited().orElseThrow().people()).isEqualTo(5);
  }
}
