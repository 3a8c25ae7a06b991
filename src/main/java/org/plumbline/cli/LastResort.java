package org.plumbline.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/**
 * Explains a failure that no one caught, on any thread, and ends the process: other threads may be
 * waiting for the one that died.
 *
 * <p>Those threads may also hold the whole heap, so that not even a class can be loaded. All that
 * it takes to give advice and exit is therefore made ready beforehand.
 */
final class LastResort implements Thread.UncaughtExceptionHandler {
  private final PrintStream err = System.err;
  private final Runtime runtime = Runtime.getRuntime();
  private final Charset charset;
  private final byte[] memoryAdvice;
  private boolean explained;

  LastResort(Charset charset) {
    this.charset = charset;
    memoryAdvice = OutOfMemory.advice(runtime.maxMemory()).getBytes(charset);
    // These two do nothing, but load the classes that writing and exiting need.
    err.write(memoryAdvice, 0, 0);
    runtime.removeShutdownHook(Thread.currentThread());
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    if (explainIfFirst(failure)) {
      runtime.exit(ExitStatus.FAILED);
    }
  }

  private synchronized boolean explainIfFirst(Throwable failure) {
    if (explained) {
      return false;
    }
    explained = true;
    try {
      Failures.explain(failure, new PrintWriter(err, true, charset));
    } catch (OutOfMemoryError | LinkageError | InternalError noRoomToExplain) {
      err.write(memoryAdvice, 0, memoryAdvice.length);
    }
    return true;
  }
}
