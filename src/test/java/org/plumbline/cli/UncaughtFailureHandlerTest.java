package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Command;
import org.plumbline.testing.Shell;

class UncaughtFailureHandlerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Parallel, MAIN_FILLS_THE_HEAP",
    "Parallel, AWAITED_THREAD_FILLS_THE_HEAP",
    "G1, MAIN_FILLS_THE_HEAP",
    "G1, AWAITED_THREAD_FILLS_THE_HEAP",
    "Serial, MAIN_FILLS_THE_HEAP",
    "Serial, AWAITED_THREAD_FILLS_THE_HEAP"
  })
  void aHeapThatStaysFullEndsInAdviceAndNothingElse(String collector, Mishap mishap)
      throws Exception {
    assertThat(suffer(mishap, collector).expect(1).err().lines())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("error: Plumbline ran out of memory"),
            second -> assertThat(second).contains("-Xmx2g"));
  }

  @Test
  void aFaultOnAnAwaitedThreadEndsTheProcessWithItsTrace() throws Exception {
    assertThat(suffer(Mishap.AWAITED_THREAD_FAILS, "Serial").expect(1).err())
        .contains("The fault is ours", "IllegalStateException: broken", "\tat ")
        .doesNotContain("memory");
  }

  private Command suffer(Mishap mishap, String collector) throws Exception {
    return Shell.run(
        folder,
        Map.of(),
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "-Xmx16m",
        "-XX:+Use" + collector + "GC",
        "-cp",
        classesOf(UncaughtFailureHandler.class) + File.pathSeparator + classesOf(Victim.class),
        Victim.class.getName(),
        mishap);
  }

  private static Path classesOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  enum Mishap {
    MAIN_FILLS_THE_HEAP,
    AWAITED_THREAD_FILLS_THE_HEAP,
    AWAITED_THREAD_FAILS
  }

  /** A process of its own, since it cannot survive. */
  static final class Victim {
    private static Object[] hoard;

    private Victim() {}

    public static void main(String[] arguments) throws InterruptedException {
      Thread.setDefaultUncaughtExceptionHandler(new UncaughtFailureHandler(StandardCharsets.UTF_8));
      switch (Mishap.valueOf(arguments[0])) {
        case MAIN_FILLS_THE_HEAP -> fillTheHeap();
        case AWAITED_THREAD_FILLS_THE_HEAP -> awaitInVain(Victim::fillTheHeap);
        case AWAITED_THREAD_FAILS -> awaitInVain(Victim::fail);
      }
    }

    private static void awaitInVain(Runnable task) throws InterruptedException {
      Thread waiting = Thread.currentThread();
      new Thread(
              () -> {
                while (waiting.getState() != Thread.State.WAITING) {
                  Thread.onSpinWait();
                }
                task.run();
              })
          .start();
      new CountDownLatch(1).await();
    }

    private static void fail() {
      throw new IllegalStateException("broken");
    }

    /** Takes ever smaller pieces, and lets the error go only when the smallest does not fit. */
    private static void fillTheHeap() {
      int length = 1 << 16;
      while (true) {
        try {
          Object[] piece = new Object[length];
          piece[0] = hoard;
          hoard = piece;
        } catch (OutOfMemoryError full) {
          if (length == 1) {
            throw full;
          }
          length /= 16;
        }
      }
    }
  }
}
