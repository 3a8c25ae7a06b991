package org.plumbline.cli;

import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.plumbline.work.Progress;

/**
 * Follows overlapping stages, and shows the newest of those that have run long enough to notice.
 */
final class ProgressTracker implements Progress, AutoCloseable {
  private static final long TICK_MILLISECONDS = 250;
  private static final int TICKS_BEFORE_SHOWN = 4;

  private final List<TrackedStage> running = new CopyOnWriteArrayList<>();
  private final Timer timer = new Timer("progress", true);
  private final ProgressDisplay display;

  ProgressTracker(ProgressDisplay display) {
    this.display = display;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            try {
              tick();
            } catch (OutOfMemoryError ignored) {
              // The audit will run out too and report it. Ending the process here would stop a
              // whole site.
            }
          }
        },
        TICK_MILLISECONDS,
        TICK_MILLISECONDS);
  }

  @Override
  public Stage stage(String name, long steps) {
    TrackedStage stage = new TrackedStage(Terminal.plain(name), steps);
    running.add(stage);
    return stage;
  }

  private synchronized void tick() {
    TrackedStage shown = null;
    for (TrackedStage stage : running) {
      if (++stage.ticks > TICKS_BEFORE_SHOWN) {
        shown = stage;
      }
    }
    if (shown != null) {
      display.show(shown.name, shown.percent());
    }
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    running.clear();
    display.clear();
  }

  private final class TrackedStage implements Stage {
    private final String name;
    private final long steps;
    private final AtomicLong done = new AtomicLong();
    private int ticks;

    TrackedStage(String name, long steps) {
      this.name = name;
      this.steps = Math.max(1, steps);
    }

    int percent() {
      return (int) Math.min(100, 100.0 * done.get() / steps);
    }

    @Override
    public void advance(long more) {
      done.addAndGet(more);
    }

    @Override
    public void close() {
      synchronized (ProgressTracker.this) {
        running.remove(this);
        if (running.isEmpty()) {
          display.clear();
        }
      }
    }
  }
}
