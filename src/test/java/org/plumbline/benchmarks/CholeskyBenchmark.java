package org.plumbline.benchmarks;

import java.util.Arrays;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionBlock_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecomposition_DDRB_to_DDRM;
import org.plumbline.solver.transport.Cholesky;

/** Times our Cholesky factorisation against EJML's three, at the size that Chicago needs. */
final class CholeskyBenchmark {
  private static final int ROWS = 353 * 5;
  private static final int RUNS = 4;

  private CholeskyBenchmark() {}

  static void report() {
    Markdown.table("Cholesky factorisation of 1,765 rows", "Processor time");
    time("Plumbline", Cholesky::new);
    time(
        "EJML, inner product",
        matrix -> new CholeskyDecompositionInner_DDRM(true).decompose(new DMatrixRMaj(matrix)));
    time(
        "EJML, in blocks",
        matrix -> new CholeskyDecompositionBlock_DDRM(60).decompose(new DMatrixRMaj(matrix)));
    time(
        "EJML, block storage",
        matrix -> new CholeskyDecomposition_DDRB_to_DDRM(true).decompose(new DMatrixRMaj(matrix)));
  }

  private static void time(String name, Consumer<double[][]> factor) {
    double fastest = Double.POSITIVE_INFINITY;
    for (int run = 0; run < RUNS; run++) {
      double[][] matrix = new double[ROWS][ROWS];
      for (int row = 0; row < ROWS; row++) {
        Arrays.fill(matrix[row], 1);
        matrix[row][row] = 2;
      }
      double start = CpuClock.seconds();
      factor.accept(matrix);
      fastest = Math.min(fastest, CpuClock.seconds() - start);
    }
    Markdown.line("| %s | %.2f s |", name, fastest);
  }
}
