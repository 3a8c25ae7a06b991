package org.plumbline.solver.transport;

import java.util.Arrays;

/** A symmetric matrix of symmetric blocks. Only upper triangles are stored, and added to. */
final class BlockMatrix {
  private final int blockSize;
  private final int packedLength;
  private final double[][] blockRows;

  BlockMatrix(int blocks, int blockSize) {
    this.blockSize = blockSize;
    packedLength = blockSize * (blockSize + 1) / 2;
    blockRows = new double[blocks][];
    Arrays.setAll(blockRows, row -> new double[(blocks - row) * packedLength]);
  }

  /** The outer product of this vector with itself, as a packed block. */
  double[] outerProduct(double[] vector) {
    double[] block = new double[packedLength];
    int entry = 0;
    for (int row = 0; row < blockSize; row++) {
      for (int column = row; column < blockSize; column++) {
        block[entry++] = vector[row] * vector[column];
      }
    }
    return block;
  }

  /** Adds a multiple of a block, on or above the diagonal. */
  void add(int row, int column, double factor, double[] block) {
    double[] entries = blockRows[row];
    int start = (column - row) * packedLength;
    for (int entry = 0; entry < block.length; entry++) {
      entries[start + entry] += factor * block[entry];
    }
  }

  /** The upper triangle as a dense matrix, with this added to its diagonal. */
  double[][] upperTriangle(double[] diagonal) {
    double[][] matrix = new double[diagonal.length][diagonal.length];
    for (int blockRow = 0; blockRow < blockRows.length; blockRow++) {
      int top = blockRow * blockSize;
      int entry = 0;
      for (int left = top; left < matrix.length; left += blockSize) {
        for (int row = 0; row < blockSize; row++) {
          for (int column = row; column < blockSize; column++) {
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
