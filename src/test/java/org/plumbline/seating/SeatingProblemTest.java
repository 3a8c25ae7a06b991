package org.plumbline.seating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.PlanContext;
import org.plumbline.testing.TestStudy;

class SeatingProblemTest {
  @Test
  void roundsByLargestRemainderWithinEachDistrictAndGroup() {
    PlanContext context =
        TestStudy.assigning(0, 0, 0, 1)
            .group("a", 0.4, 1.45, 0.4, 0.4)
            .group("b", 0.5, 0.5, 0.5, 2.5)
            .values(1, 2)
            .capacities(1, 7.9)
            .context();

    SeatingProblem whole = SeatingProblem.of(context).inWholePersons();

    assertThat(IntStream.range(0, 4).mapToDouble(unit -> whole.count(0, unit)))
        .containsExactly(0.0, 2.0, 0.0, 0.0);
    assertThat(IntStream.range(0, 4).mapToDouble(unit -> whole.count(1, unit)))
        .containsExactly(1.0, 1.0, 0.0, 3.0);
    assertThat(whole.seats()).containsExactly(4, 7);
  }

  @Test
  void anySubsetOfTheChainsBetweenTwoSeatingsStaysWithinSeats() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      SeatingProblem problem =
          SeatingProblem.of(SchoolInstances.random(random, 40, 8, 3).context());
      BestSeatsFlow flow = BestSeatsFlow.againstAll(problem.seating(), 0, problem.seats());
      Seating best = flow.reseat(flow.bestSeats(problem.values()));

      List<MoveChain> chains = ChainDecomposition.between(problem.seating(), best);

      assertThat(problem.seating().after(chains).movedFrom(best)).isZero();
      List<MoveChain> some = chains.stream().filter(chain -> random.nextBoolean()).toList();
      assertThat(problem.aboveSeats(problem.seating().after(some))).isZero();
    }
  }
}
