package org.plumbline.measures.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistributionTest {
  @Test
  void tiesAreNeitherBelowNorAbove() {
    Distribution values = new Distribution(new double[] {0.5, 0.1 + 0.2, 0.3, 0.1});
    assertThat(values.shareBelow(0.3)).isEqualTo(0.25);
    assertThat(values.shareAbove(0.3)).isEqualTo(0.25);
  }

  @Test
  void aPercentileIsTheLeastValueThatCoversIt() {
    Distribution values =
        new Distribution(IntStream.rangeClosed(1, 200).asDoubleStream().toArray());
    assertThat(values.spread()).isEqualTo(new Ensemble.Spread(2, 50, 100, 150, 198));
  }

  @Test
  void binsHoldEveryPlanOnce() {
    assertThat(new Distribution(new double[] {3, 5, 5, 5}).histogram(true))
        .containsExactly(
            new Ensemble.Bin(2.5, 3.5, 0.25),
            new Ensemble.Bin(3.5, 4.5, 0),
            new Ensemble.Bin(4.5, 5.5, 0.75));
    assertThat(new Distribution(new double[] {0.2, 0.2}).histogram(false))
        .containsExactly(new Ensemble.Bin(0.2, 0.2, 1));
    assertThat(new Distribution(IntStream.range(0, 90).asDoubleStream().toArray()).histogram(true))
        .hasSize(30)
        .allMatch(bin -> bin.share() == 3.0 / 90);
  }
}
