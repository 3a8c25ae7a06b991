package org.plumbline.measures.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChainConvergenceTest {
  private static final int LENGTH = 2500;

  /** Four chains of standard normal noise, each value keeping {@code memory} of the last. */
  private static List<double[]> chains(double memory) {
    Random random = new Random(1);
    List<double[]> chains = new ArrayList<>();
    while (chains.size() < 4) {
      double[] chain = new double[LENGTH];
      Arrays.setAll(
          chain,
          i ->
              (i == 0 ? 0 : memory * chain[i - 1])
                  + Math.sqrt(1 - memory * memory) * random.nextGaussian());
      chains.add(chain);
    }
    return chains;
  }

  /** Changes the first chains' values, given how far along each is. */
  private static ChainConvergence altering(int count, DoubleBinaryOperator change) {
    List<double[]> chains = chains(0);
    for (double[] chain : chains.subList(0, count)) {
      Arrays.setAll(chain, i -> change.applyAsDouble(chain[i], (double) i / LENGTH));
    }
    return ChainConvergence.of(chains);
  }

  @Test
  void theEffectiveSizeIsThatOfTheory() {
    for (double memory : new double[] {0, 0.5, 0.8}) {
      ChainConvergence convergence = ChainConvergence.of(chains(memory));
      double theory = 4 * LENGTH * (1 - memory) / (1 + memory);
      assertThat(convergence.effectivePlans()).isCloseTo(theory, within(0.15 * theory));
      assertThat(convergence.hasConverged()).isTrue();
    }
  }

  @Test
  void rHatIsThatOfTheoryWhenOneChainIsShifted() {
    // Two of eight halves are 0.5 off, so the halves' means have a variance of 3/56.
    assertThat(altering(1, (value, time) -> value + 0.5).rHat())
        .isCloseTo(Math.sqrt(1 + 3.0 / 56), within(0.005));
  }

  @Test
  void catchesEachWayOfDisagreeing() {
    assertThat(altering(1, (value, time) -> value + 0.5).hasConverged()).as("shifted").isFalse();
    assertThat(altering(1, (value, time) -> 2 * value).hasConverged()).as("wider").isFalse();
    assertThat(altering(4, (value, time) -> value + time).hasConverged())
        .as("all drifting")
        .isFalse();
    assertThat(ChainConvergence.of(chains(0.99)).hasConverged()).as("slow").isFalse();
    assertThat(
            ChainConvergence.of(chains(0).stream().map(chain -> Arrays.copyOf(chain, 50)).toList())
                .hasConverged())
        .as("short")
        .isFalse();
  }

  @Test
  void stuckChainsAgreeOnlyOnOneValue() {
    assertThat(altering(4, (value, time) -> 0.1)).isEqualTo(new ChainConvergence(1, 4 * LENGTH));
    double[] ones = IntStream.range(0, LENGTH).mapToDouble(i -> 1).toArray();
    assertThat(ChainConvergence.of(List.of(new double[LENGTH], ones)).rHat())
        .isFinite()
        .isGreaterThan(10);
  }
}
