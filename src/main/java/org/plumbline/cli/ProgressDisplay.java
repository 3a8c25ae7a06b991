package org.plumbline.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Where progress is shown: a bar on a terminal, plain lines anywhere else. */
interface ProgressDisplay {
  void show(String stage, int percent);

  /** Leaves the screen ready for other output. */
  default void clear() {}

  static ProgressDisplay on(PrintWriter err) {
    return Terminal.canRedraw() ? new Bar() : new Lines(err);
  }

  /** A line when a stage is first shown, and at each further quarter. */
  final class Lines implements ProgressDisplay {
    private final Map<String, Integer> quarters = new HashMap<>();
    private final PrintWriter err;

    Lines(PrintWriter err) {
      this.err = err;
    }

    @Override
    public void show(String stage, int percent) {
      if (!Objects.equals(quarters.put(stage, percent / 25), percent / 25)) {
        err.println(stage + ": " + percent + "%");
      }
    }
  }

  /** One bar, labelled with the current stage. */
  final class Bar implements ProgressDisplay {
    private static final int WIDTH = 79;

    private @Nullable ProgressBar bar;

    @Override
    public void show(String stage, int percent) {
      if (bar != null && !bar.getTaskName().equals(stage)) {
        clear();
      }
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setTaskName(stage)
                .setInitialMax(100)
                .setStyle(ProgressBarStyle.ASCII)
                .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
                .setUpdateIntervalMillis(250)
                .hideEta()
                .clearDisplayOnFinish()
                .build();
      }
      bar.stepTo(percent);
    }

    @Override
    public void clear() {
      if (bar != null) {
        bar.close();
        bar = null;
      }
    }
  }
}
