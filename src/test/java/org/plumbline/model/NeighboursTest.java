package org.plumbline.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.search.SmallStudies;
import org.plumbline.testing.TestStudy;

class NeighboursTest {
  // 0 0 1
  // 1 - 1   The dash is unassigned.
  private final Study study = TestStudy.assigning(0, 0, 1, 1, -1, 1).grid(3).build();
  private final Assignment plan = study.audited().assignment();
  private final Neighbours neighbours = study.geography().neighbours().orElseThrow();

  @Test
  void anUnassignedUnitPartsADistrictAndIsInNoCutEdge() {
    assertThat(neighbours.pieces(plan))
        .containsExactly(new int[] {0, 1}, new int[] {2, 5}, new int[] {3});
    assertThat(neighbours.countPieces(plan, 3)).containsExactly(1, 2, 0);
    assertThat(neighbours.cutEdges(plan)).isEqualTo(2);
  }

  @Test
  void piecesAgreeWithALibrarysCount() {
    for (int seed = 0; seed < 30; seed++) {
      PlanContext context = SmallStudies.random(seed, 8, 6, 4);
      Assignment ragged = context.assignment();

      assertThat(context.study().geography().neighbours().orElseThrow().countPieces(ragged, 4))
          .containsExactly(
              IntStream.range(0, 4)
                  .map(district -> SmallStudies.pieces(context, ragged, district))
                  .toArray());
    }
  }
}
