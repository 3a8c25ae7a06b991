package org.plumbline.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Samples the live heap by forcing full collections. That slows the work it watches, so time and
 * memory are measured in separate passes; and a peak between two samples is missed.
 */
final class HeapWatch {
  private static final int SAMPLES = 12;

  private HeapWatch() {}

  /** The most bytes seen alive while a job runs that takes about this long. */
  static long peak(Runnable job, double seconds) {
    AtomicLong peak = new AtomicLong();
    Runnable sample = () -> peak.accumulateAndGet(live(), Math::max);
    long pause = Math.max(1, (long) (1000 * seconds / SAMPLES));
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    Future<?> sampling =
        sampler.scheduleWithFixedDelay(sample, pause, pause, TimeUnit.MILLISECONDS);
    job.run();
    sampling.cancel(false);
    sampler.shutdown();
    sample.run();
    return peak.get();
  }

  private static long live() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
