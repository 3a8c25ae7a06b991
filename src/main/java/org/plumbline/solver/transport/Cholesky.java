package org.plumbline.solver.transport;

import java.util.Arrays;

/**
 * Solves a dense, symmetric, positive semidefinite system by blocked Cholesky factorisation.
 *
 * <p>An unknown whose pivot is within rounding error of zero is set to zero, which suits the
 * consistent but nearly singular systems of an interior-point method. EJML refuses those, and takes
 * over twice as long (see CholeskyBenchmark): the loops here are shaped so that the JIT vectorises
 * them.
 */
public final class Cholesky {
  /** This many rows stay in the cache while they update all the others. */
  private static final int BLOCK_ROWS = 32;

  private static final double PIVOT_TOLERANCE = 1e-14;

  private final double[][] upper;

  /** Factors the matrix in place, reading only its upper triangle. */
  public Cholesky(double[][] matrix) {
    upper = matrix;
    double[] diagonal = new double[matrix.length];
    Arrays.setAll(diagonal, row -> matrix[row][row]);
    for (int first = 0; first < matrix.length; first += BLOCK_ROWS) {
      int end = Math.min(first + BLOCK_ROWS, matrix.length);
      for (int row = first; row < end; row++) {
        eliminate(row, first, row);
        double pivot = matrix[row][row];
        double scale = pivot > PIVOT_TOLERANCE * diagonal[row] ? 1 / Math.sqrt(pivot) : 0;
        for (int column = row; column < matrix.length; column++) {
          matrix[row][column] *= scale;
        }
      }
      for (int row = end; row < matrix.length; row++) {
        eliminate(row, first, end);
      }
    }
  }

  /** Subtracts the factored rows from {@code first} up to {@code end} from a later row. */
  private void eliminate(int row, int first, int end) {
    int pivot = first;
    for (; pivot + 4 <= end; pivot += 4) {
      subtract(upper[row], row, upper[pivot], upper[pivot + 1], upper[pivot + 2], upper[pivot + 3]);
    }
    for (; pivot < end; pivot++) {
      subtract(upper[row], row, upper[pivot][row], upper[pivot]);
    }
  }

  private static void subtract(
      double[] row, int from, double[] a, double[] b, double[] c, double[] d) {
    double timesA = a[from];
    double timesB = b[from];
    double timesC = c[from];
    double timesD = d[from];
    if (timesA == 0 && timesB == 0 && timesC == 0 && timesD == 0) {
      return;
    }
    for (int column = from; column < row.length; column++) {
      row[column] -=
          timesA * a[column] + timesB * b[column] + timesC * c[column] + timesD * d[column];
    }
  }

  private static void subtract(double[] row, int from, double times, double[] other) {
    for (int column = from; column < row.length; column++) {
      row[column] -= times * other[column];
    }
  }

  public double[] solve(double[] rightSide) {
    double[] unknowns = rightSide.clone();
    for (int row = 0; row < upper.length; row++) {
      unknowns[row] = divideByPivot(unknowns[row], row);
      subtract(unknowns, row + 1, unknowns[row], upper[row]);
    }
    for (int row = upper.length - 1; row >= 0; row--) {
      double rest = unknowns[row];
      for (int column = row + 1; column < upper.length; column++) {
        rest -= upper[row][column] * unknowns[column];
      }
      unknowns[row] = divideByPivot(rest, row);
    }
    return unknowns;
  }

  private double divideByPivot(double value, int row) {
    return upper[row][row] > 0 ? value / upper[row][row] : 0;
  }
}
