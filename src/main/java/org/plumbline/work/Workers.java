package org.plumbline.work;

import java.util.ArrayList;
import java.util.List;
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
  private final ForkJoinPool pool;
  private final Progress progress;

  public Workers(int threads, Progress progress) {
    this.pool = new ForkJoinPool(threads);
    this.progress = progress;
  }

  /** One thread, and no word of progress. */
  public static Workers quiet() {
    return new Workers(1, Progress.SILENT);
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

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
