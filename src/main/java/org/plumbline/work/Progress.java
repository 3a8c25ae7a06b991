package org.plumbline.work;

/** Receives reports of progress. Stages may overlap, and may advance from any thread. */
@FunctionalInterface
public interface Progress {
  Progress SILENT =
      (name, steps) ->
          new Stage() {
            @Override
            public void advance(long done) {}

            @Override
            public void close() {}
          };

  /** Begins a stage of about {@code steps} steps. */
  Stage stage(String name, long steps);

  /** One phase of the work. */
  interface Stage extends AutoCloseable {
    void advance(long steps);

    @Override
    void close();
  }
}
