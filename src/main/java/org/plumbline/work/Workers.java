package org.plumbline.work;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A pool of threads whose results never depend on how many there are.
 *
 * <p>That holds as long as callers split work by the problem alone and give each task its own seed.
 * Tasks may call {@link #map} themselves.
 */
public final class Workers implements AutoCloseable {
  private static final int BATCH = 2000;

  private final ForkJoinPool pool;
  private final Progress progress;

  public Workers(int threads, Progress progress) {
    this.pool = new ForkJoinPool(threads);
    this.progress = progress;
  }

  /** One thread, and no progress reports. */
  public static Workers quiet() {
    return new Workers(1, Progress.SILENT);
  }

  /** Runs a job on one thread for each core, with no progress reports. */
  public static <T> T onAllCores(Function<Workers, T> job) {
    try (Workers workers =
        new Workers(Runtime.getRuntime().availableProcessors(), Progress.SILENT)) {
      return job.apply(workers);
    }
  }

  public Progress.Stage stage(String name, long steps) {
    return progress.stage(name, steps);
  }

  /** Applies {@code task} to every item, and returns the results in the items' order. */
  public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> task) {
    List<ForkJoinTask<R>> tasks = new ArrayList<>();
    for (T item : items) {
      Callable<R> call = () -> task.apply(item);
      tasks.add(ForkJoinTask.adapt(call));
    }
    pool.invoke(ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(tasks)));
    return tasks.stream().map(ForkJoinTask::join).toList();
  }

  /** Runs tasks 0 to {@code count - 1}, and returns the results in that order. */
  public <R> List<R> map(int count, IntFunction<? extends R> task) {
    return map(IntStream.range(0, count).boxed().toList(), task::apply);
  }

  /** Applies {@code task} to every value, and returns the results under the same keys, in order. */
  public <K, V, R> Map<K, R> mapValues(Map<K, V> values, Function<? super V, ? extends R> task) {
    Iterator<R> results = this.<V, R>map(List.copyOf(values.values()), task).iterator();
    Map<K, R> mapped = new LinkedHashMap<>();
    values.keySet().forEach(key -> mapped.put(key, results.next()));
    return mapped;
  }

  /** Like {@link #map(int, IntFunction)}, for very many small tasks, which are run in batches. */
  public <R> List<R> mapInBatches(int count, IntFunction<R> task) {
    List<List<R>> batches =
        map(
            (count + BATCH - 1) / BATCH,
            batch ->
                IntStream.range(batch * BATCH, Math.min(count, (batch + 1) * BATCH))
                    .mapToObj(task)
                    .toList());
    return batches.stream().flatMap(List::stream).toList();
  }

  /**
   * Returns the task's result, having also run {@code sideTask}, concurrently if a thread is free.
   */
  public <R> R alongside(Runnable sideTask, Callable<R> task) {
    ForkJoinTask<R> result = ForkJoinTask.adapt(task);
    pool.invoke(
        ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(result, ForkJoinTask.adapt(sideTask))));
    return result.join();
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
