package org.plumbline.benchmarks;

/**
 * Reads the processor time of the whole process: compiler, collector and native threads included.
 */
final class CpuClock {
  private CpuClock() {}

  static double seconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
