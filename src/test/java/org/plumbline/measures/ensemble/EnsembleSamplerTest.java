package org.plumbline.measures.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.testing.Cracked.SIDE;
import static org.plumbline.testing.Cracked.UNITS;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.model.Assignment;
import org.plumbline.model.Location;
import org.plumbline.model.Message;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.testing.Cracked;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.RealStudies;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

class EnsembleSamplerTest {
  private static TestStudy cracked() {
    return Cracked.town().ensemblePlans(4001);
  }

  private static EnsembleOutcome draw(TestStudy study, int threads) {
    try (Workers workers = new Workers(threads, Progress.SILENT)) {
      return EnsembleSampler.draw(study.context(), workers);
    }
  }

  private static Ensemble ensemble(TestStudy study) {
    return ((EnsembleOutcome.Drawn) draw(study, 1)).ensemble();
  }

  private static String reason(TestStudy study) {
    return ((EnsembleOutcome.Impossible) draw(study.ensemblePlans(100), 1)).reason().text();
  }

  @Test
  void aCrackedPlanStandsOut() {
    Ensemble ensemble = ensemble(cracked());
    assertThat(ensemble.plans()).isEqualTo(4001);
    assertThat(ensemble.notes()).isEmpty();
    assertThat(ensemble.statistics())
        .extracting(Ensemble.Statistic::name)
        .containsExactly("seats", "efficiency_gap", "cut_edges", "unhappy_share");
    Ensemble.Standing seats = ensemble.statistics().get(0).standings().get("audited");
    assertThat(seats.value()).isZero();
    assertThat(seats.shareBelow()).hasValue(0);
    assertThat(seats.shareAbove().orElseThrow()).isGreaterThan(0.9);
    assertThat(ensemble.sortedShares()).extracting(Ensemble.Spread::median).hasSize(3).isSorted();
    assertThat(ensemble.planShares().get("audited")).containsOnly(52.0 / 120);
  }

  @Test
  void dependsOnTheSeedAndNotOnTheThreads() {
    TestStudy study = cracked().ensemblePlans(200);
    EnsembleOutcome first = draw(study, 1);
    assertThat(draw(study, 3)).isEqualTo(first);
    study.with(Leeway.moving(0.1).seed(2));
    assertThat(draw(study, 1)).isNotEqualTo(first);
  }

  @Test
  void withholdsPercentilesFromShortChains() {
    for (int plans : new int[] {1, 5, 100}) {
      Ensemble ensemble = ensemble(cracked().ensemblePlans(plans));
      assertThat(ensemble.plans()).isEqualTo(plans);
      assertThat(ensemble.sharesAgree()).isFalse();
      assertThat(ensemble.statistics())
          .noneMatch(Ensemble.Statistic::chainsAgree)
          .allMatch(each -> each.standings().get("audited").shareBelow().isEmpty());
      assertThat(ensemble.notes())
          .singleElement()
          .extracting(Message::text)
          .asString()
          .contains("no plan is ranked");
    }
  }

  @Test
  void saysWhichGivenPlansBreakTheRules() {
    int[] uneven = Cracked.stripes();
    uneven[1] = 1;
    int[] partial = Cracked.stripes();
    partial[0] = Assignment.UNASSIGNED;
    Ensemble ensemble =
        ensemble(
            cracked()
                .earlierPlan("broken", IntStream.range(0, UNITS).map(unit -> unit % 3).toArray())
                .earlierPlan("uneven", uneven)
                .earlierPlan("partial", partial)
                .earlierPlan("whole", new int[UNITS]));
    assertThat(ensemble.statistics().get(0).standings())
        .containsOnlyKeys("broken", "uneven", "partial", "audited");
    assertThat(ensemble.notes())
        .extracting(Message::text)
        .satisfiesExactly(
            note -> assertThat(note).contains("broken", "more than one piece"),
            note -> assertThat(note).contains("uneven", "more than 1% from equal size"),
            note -> assertThat(note).contains("partial", "the same areas"),
            note -> assertThat(note).contains("whole", "it has one district, and they have 3"));
  }

  @Test
  void leavesOutTheEfficiencyGapWhereAThirdPartyCanWin() {
    Ensemble ensemble =
        ensemble(
            cracked()
                .party(
                    "C",
                    IntStream.range(0, UNITS)
                        .mapToDouble(unit -> unit >= 4 * SIDE ? 12 : 0)
                        .toArray())
                .people(IntStream.range(0, UNITS).mapToDouble(unit -> 30).toArray()));
    assertThat(ensemble.statistics())
        .extracting(Ensemble.Statistic::name)
        .contains("seats")
        .doesNotContain("efficiency_gap");
    assertThat(ensemble.notes())
        .extracting(Message::text)
        .anyMatch(note -> note.contains("efficiency gap"));
  }

  @Test
  void mapsThatAllowNoEnsembleEndWithAReason() {
    assertThat(reason(TestStudy.assigning(0, 1))).contains("units.neighbours");
    assertThat(reason(TestStudy.assigning(0, 0).grid(2))).contains("at least two districts");
    assertThat(reason(TestStudy.assigning(0, 1).grid(2).people(0, 0))).contains("people to divide");
    assertThat(reason(TestStudy.assigning(0, 0, 1, 1).grid(4)))
        .contains("only one way to draw 2 connected districts");
    assertThat(reason(TestStudy.assigning(0, 1, 0).grid(3).people(1, 2, 1)))
        .contains("There may be none");
    assertThat(reason(TestStudy.assigning(0, 0, 1, -1, 1).grid(5)))
        .contains("one part of this map", "u4", "ferries");
  }

  // 0 1 2 . . 3 4 . 5
  @Test
  void islandsAreLinkedWhereADistrictCrossesAndElseToTheMainland() {
    Neighbours land =
        new Neighbours(
            6,
            IntStream.of(0, 1, 3)
                .mapToObj(unit -> new Neighbours.Border(unit, unit + 1, 1))
                .toList());
    List<Location> points =
        IntStream.of(0, 1, 2, 5, 6, 8).mapToObj(lon -> new Location(lon, 40)).toList();
    Islands islands = new Islands(land, new Assignment(new int[] {0, 0, 1, 1, 2, 2}));
    assertThat(islands.representatives()).containsExactly(3, 5);
    Neighbours linked = islands.linked(Optional.of(points)).orElseThrow();
    assertThat(linked.pairs()).isEqualTo(5);
    assertThat(IntStream.range(0, linked.degree(2)).map(i -> linked.neighbour(2, i)))
        .containsExactly(1, 3);
    assertThat(linked.neighbour(5, 0)).isEqualTo(4);

    Neighbours apart =
        new Islands(land, new Assignment(new int[] {0, 0, 0, 1, 1, 2}))
            .linked(Optional.of(points))
            .orElseThrow();
    assertThat(IntStream.range(0, apart.degree(2)).map(i -> apart.neighbour(2, i)))
        .containsExactly(1, 3, 5);
  }

  /** Eleven precincts to a district leave little room, and the state has four islands. */
  @Test
  void drawsRhodeIslandsSenate() {
    Study study = Plumbline.read(RealStudies.path("rhode-island"), "ensemble.plans=20");

    EnsembleOutcome outcome =
        EnsembleSampler.draw(new PlanContext(study, study.audited()), Workers.quiet());

    Ensemble ensemble = ((EnsembleOutcome.Drawn) outcome).ensemble();
    assertThat(ensemble.distinctPlans()).isEqualTo(20);
    assertThat(ensemble.notes())
        .extracting(Message::text)
        .anyMatch(note -> note.startsWith("4 parts of the map border nothing else"));
  }
}
