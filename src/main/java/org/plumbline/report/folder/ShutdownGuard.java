package org.plumbline.report.folder;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Makes Ctrl-C wait for a short step that must not be left half done. */
final class ShutdownGuard {
  private static final Lock BUSY = new ReentrantLock();

  static {
    // The hook keeps the lock, so that no further step begins while the JVM shuts down.
    Runtime.getRuntime().addShutdownHook(new Thread(BUSY::lock));
  }

  private ShutdownGuard() {}

  @FunctionalInterface
  interface Step {
    void run() throws IOException;
  }

  static void run(Step step) throws IOException {
    BUSY.lock();
    try {
      step.run();
    } finally {
      BUSY.unlock();
    }
  }
}
