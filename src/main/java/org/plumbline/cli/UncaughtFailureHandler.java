package org.plumbline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/**
 * Explains a failure that no one caught, on any thread, and ends the process: other threads may be
 * waiting for the one that died.
 *
 * <p>Those threads may also hold the whole heap, so that not even a class can be loaded. All that
 * it takes to give advice and exit is therefore made ready beforehand.
 */
final class UncaughtFailureHandler implements Thread.UncaughtExceptionHandler {
  private final OutputStream err = new FileOutputStream(FileDescriptor.err);
  private final Runtime runtime = Runtime.getRuntime();
  private final Charset charset;
  private final byte[] memoryAdvice;
  private boolean explained;

  UncaughtFailureHandler(Charset charset) {
    this.charset = charset;
    memoryAdvice = MemoryAdvice.forHeap(runtime.maxMemory()).getBytes(charset);
    // These two do nothing, but load the classes that writing and exiting need.
    write(new byte[0]);
    runtime.removeShutdownHook(Thread.currentThread());
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    if (explainIfFirst(failure)) {
      try {
        runtime.exit(ExitStatus.FAILED);
      } catch (OutOfMemoryError inShutdownHooks) {
        runtime.halt(ExitStatus.FAILED);
      }
    }
  }

  private synchronized boolean explainIfFirst(Throwable failure) {
    if (explained) {
      return false;
    }
    explained = true;
    try {
      Failures.explain(failure, new PrintWriter(err, true, charset));
    } catch (OutOfMemoryError | LinkageError | InternalError heapStillFull) {
      write(memoryAdvice);
    }
    return true;
  }

  private void write(byte[] text) {
    try {
      err.write(text);
    } catch (IOException closed) {
      // The exit status still reports the failure.
    }
  }
}
