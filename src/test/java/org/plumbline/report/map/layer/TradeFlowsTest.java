package org.plumbline.report.map.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.report.map.MapModels;
import org.plumbline.testing.TestStudy;

class TradeFlowsTest {
  /** A lives by the poor school and B, which is larger, by the good one. Either can reach both. */
  private static TestStudy town() {
    return TestStudy.assigning(0, 0, 1, 1)
        .grid(2)
        .group("A", 14, 13, 0, 0)
        .group("B", 0, 0, 29, 29)
        .values(10, 90)
        .travel(new double[][] {{1, 2}, {1, 2}, {2, 1}, {2, 1}})
        .reach(2);
  }

  @Test
  void arrowsSumTheComplainingGroupsMovesBySite() {
    assertThat(MapModels.of(town().build()).trades)
        .containsExactly(new TradeFlows("A", "B", true, List.of(new TradeFlows.Arrow(0, 1, 27))));
  }

  @Test
  void withoutUnitCountsTheyCarryNoNumber() {
    assertThat(MapModels.of(town().withoutUnitCounts().build()).trades)
        .flatMap(TradeFlows::arrows)
        .containsExactly(new TradeFlows.Arrow(0, 1, 1));
  }
}
