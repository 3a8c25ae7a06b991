package org.plumbline.solver.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CholeskyTest {
  /** Sizes on both sides of a panel's edge, at full rank and with a third of it missing. */
  @ParameterizedTest
  @CsvSource({"1, 1", "5, 5", "32, 32", "33, 33", "103, 103", "9, 6", "70, 47"})
  void solvesAConsistentSystem(int size, int rank) {
    Random random = new Random(size);
    double[][] factors =
        Stream.generate(() -> random.doubles(rank, -1, 1).toArray())
            .limit(size)
            .toArray(double[][]::new);
    double[][] matrix =
        Arrays.stream(factors).map(row -> times(factors, row)).toArray(double[][]::new);
    double[] rightSide = times(matrix, random.doubles(size).toArray());

    double[] solution =
        new Cholesky(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new))
            .solve(rightSide);

    assertThat(times(matrix, solution)).containsExactly(rightSide, within(1e-8));
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
  }
}
