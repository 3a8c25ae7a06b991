package org.plumbline.solver.transport;

import java.util.Arrays;

/** A symmetric matrix of symmetric blocks. Only upper triangles are stored, and added to. */
final class BlockMatrix {
  private final int side;
  private final int packed;
  private final double[][] blockRows;

  BlockMatrix(int blocks, int side) {
    this.side = side;
    packed = side * (side + 1) / 2;
    blockRows = new double[blocks][];
    Arrays.setAll(blockRows, row -> new double[(blocks - row) * packed]);
  }

  /** The block that is this vector times its own transpose. */
  double[] outerSquare(double[] vector) {
    double[] block = new double[packed];
    int entry = 0;
    for (int row = 0; row < side; row++) {
      for (int column = row; column < side; column++) {
        block[entry++] = vector[row] * vector[column];
      }
    }
    return block;
  }

  /** Adds a multiple of a block, on or above the diagonal. */
  void add(int row, int column, double factor, double[] block) {
    double[] entries = blockRows[row];
    int start = (column - row) * packed;
    for (int entry = 0; entry < block.length; entry++) {
      entries[start + entry] += factor * block[entry];
    }
  }

  /** The matrix written out, with this added to its diagonal. */
  double[][] upperTriangle(double[] diagonal) {
    double[][] matrix = new double[diagonal.length][diagonal.length];
    for (int blockRow = 0; blockRow < blockRows.length; blockRow++) {
      int top = blockRow * side;
      int entry = 0;
      for (int left = top; left < matrix.length; left += side) {
        for (int row = 0; row < side; row++) {
          for (int column = row; column < side; column++) {
            matrix[top + row][left + column] = blockRows[blockRow][entry];
            matrix[top + column][left + row] = blockRows[blockRow][entry++];
          }
        }
      }
    }
    for (int row = 0; row < matrix.length; row++) {
      matrix[row][row] += diagonal[row];
    }
    return matrix;
  }
}
