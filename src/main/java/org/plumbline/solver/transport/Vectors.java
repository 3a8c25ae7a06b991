package org.plumbline.solver.transport;

/** Arithmetic on arrays. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int index = 0; index < first.length; index++) {
      sum += first[index] * second[index];
    }
    return sum;
  }

  /** A new array: {@code start + length * direction}. */
  static double[] plusScaled(double[] start, double length, double[] direction) {
    double[] end = start.clone();
    add(end, length, direction);
    return end;
  }

  static void add(double[] sum, double factor, double[] term) {
    for (int index = 0; index < sum.length; index++) {
      sum[index] += factor * term[index];
    }
  }
}
