package org.plumbline.benchmarks;

import java.lang.management.ManagementFactory;

/** Processor time, which other work on the machine hardly changes. */
final class CpuClock {
  private CpuClock() {}

  /** Of the whole process: compiler, collector and native threads included. */
  static double seconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  static double secondsOfThisThread() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
