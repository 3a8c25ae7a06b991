package org.plumbline.criteria.local.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.map.SmallGrid.Truth;
import org.plumbline.model.Study;
import org.plumbline.testing.TestStudy;

class MapAuditTest {
  private static final int GRIDS = 60;

  private static double strongest(Stream<Truth> groups) {
    return groups.mapToDouble(Truth::strength).max().orElse(0);
  }

  private static int bits(CandidateDistrict candidate) {
    return Arrays.stream(candidate.cells()).map(unit -> 1 << unit).sum();
  }

  @Test
  void theProofAloneAgreesWithBruteForce() {
    SplittableRandom random = new SplittableRandom(1);
    int cleared = 0;
    for (int trial = 0; trial < GRIDS; trial++) {
      SmallGrid grid = new SmallGrid(random);
      List<Truth> truth = grid.everyGroup();

      DeviationResult result = MapAudit.audit(grid.problem(), List.of(), 0, trial);

      assertThat(result.exact()).isTrue();
      assertThat(result.bound()).isCloseTo(strongest(truth.stream()), within(1e-9));
      assertThat(result.cleared()).isEqualTo(truth.stream().noneMatch(Truth::deviates));
      assertThat(result.pool().hasDeviatingGroup()).isNotEqualTo(result.cleared());
      for (int unit = 0; unit < SmallGrid.UNITS; unit++) {
        int bit = 1 << unit;
        assertThat(result.pool().strongest(unit))
            .isCloseTo(
                strongest(truth.stream().filter(group -> (group.members() & bit) != 0)),
                within(1e-9));
      }
      cleared += result.cleared() ? 1 : 0;
    }
    assertThat(cleared).isBetween(GRIDS / 5, GRIDS * 4 / 5);
  }

  @Test
  void theSearchAloneAgreesWithBruteForce() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < GRIDS; trial++) {
      SmallGrid grid = new SmallGrid(random);
      List<Truth> truth = grid.everyGroup();
      CandidatePool pool = new CandidatePool(grid.problem());

      MapAudit.search(pool, 480_000, random.split());

      assertThat(pool.strength())
          .as("grid %d", trial)
          .isCloseTo(strongest(truth.stream()), within(1e-9));
      assertThat(truth.stream().map(Truth::members))
          .containsAll(pool.leading(20).stream().map(MapAuditTest::bits).toList());
    }
  }

  @Test
  void theRelaxationIsNeverBelowTheTruth() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < GRIDS; trial++) {
      SmallGrid grid = new SmallGrid(random);
      DeviatingGroupProblem problem = grid.problem();

      assertThat(DensestFirstBound.bound(problem, CandidateScore.strength(problem.rules())))
          .isGreaterThan(strongest(grid.everyGroup().stream()) - 1e-9);
    }
  }

  /** The town is 20 units by 20, one ninth of the map, so it alone is a group of strength 1. */
  @Test
  void findsAPlantedTownOnACoarsenedMap() {
    int side = 60;
    Study study =
        TestStudy.assigning(new int[side * side])
            .people(DoubleStream.generate(() -> 1).limit(3600).toArray())
            .grid(side)
            .build();
    double[] unhappy =
        IntStream.range(0, side * side)
            .mapToDouble(
                unit -> (unit % side + 13) / 20 == 1 && (unit / side + 9) / 20 == 2 ? 1 : 0.3)
            .toArray();
    DeviatingGroupProblem problem =
        new DeviatingGroupProblem(
            CellGraph.of(study, study.audited().assignment()),
            unhappy,
            new DeviationRules(400, 0.02, 0.5, 0.3));
    long steps = 2_000_000;

    DeviationResult result = MapAudit.audit(problem, List.of(), steps, 1);

    assertThat(Coarsening.ifWorthwhile(problem, steps)).isPresent();
    assertThat(result.pool().strength()).isEqualTo(1);
    assertThat(result.cleared()).isFalse();
  }
}
