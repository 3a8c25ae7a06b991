package org.plumbline.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowNetworkTest {
  @Test
  void tellsApartCostsThatDifferInTheEighthDecimal() {
    FlowNetwork network = new FlowNetwork();
    int source = network.addSource(1.0 / 3);
    int dear = network.addArc(source, network.addSink(1), 1, 1.00000002);
    int cheap = network.addArc(source, network.addSink(0.25), 1, 1.00000001);

    double[] flows = network.solve().orElseThrow();

    assertThat(flows[cheap]).isEqualTo(0.25);
    assertThat(flows[dear]).isCloseTo(1.0 / 12, within(1e-14));
  }

  @Test
  void fillsASinkWhoseRoomIsTheSumOfManyFractions() {
    Random random = new Random(1);
    double[] supplies = random.doubles(20_000).toArray();
    FlowNetwork network = new FlowNetwork();
    int sink = network.addSink(Arrays.stream(supplies).reduce(0, Double::sum));
    for (double supply : supplies) {
      network.addArc(network.addSource(supply), sink, supply, random.nextGaussian());
    }

    assertThat(network.solve().orElseThrow()).containsExactly(supplies, within(1e-6));
  }

  @Test
  void refusesANetworkThatIsShortByAMillionth() {
    FlowNetwork network = new FlowNetwork();
    network.addArc(network.addSource(1000), network.addSink(999.999999), 1000, 1);

    assertThat(network.solve()).isEmpty();
  }

  @Test
  void agreesWithTheSimplexMethodOnRandomTransportProblems() {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      FlowNetwork network = new FlowNetwork();
      LinearProgram program = new LinearProgram();
      for (int sink = 0; sink < 4; sink++) {
        double room = 2 + random.nextDouble();
        network.addSink(room);
        program.addRow(0, room);
      }
      double[] costs = random.doubles(32, -50, 50).toArray();
      for (int first = 0; first < costs.length; first += 4) {
        double supply = random.nextDouble();
        int source = network.addSource(supply);
        int row = program.addRow(supply, supply);
        for (int sink = 0; sink < 4; sink++) {
          network.addArc(source, sink, supply, costs[first + sink]);
          int variable = program.addVariable(0, supply, costs[first + sink]);
          program.addTerm(row, variable, 1);
          program.addTerm(sink, variable, 1);
        }
      }

      double[] flows = network.solve().orElseThrow();

      assertThat(IntStream.range(0, 32).mapToDouble(arc -> flows[arc] * costs[arc]).sum())
          .isCloseTo(program.minimise().orElseThrow().objective(), within(1e-8));
    }
  }
}
