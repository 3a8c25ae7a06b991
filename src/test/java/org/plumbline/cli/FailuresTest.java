package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  private final StringWriter err = new StringWriter();

  @Test
  void memoryThatRanOutInsideALibraryIsNoFaultOfOurs() {
    Throwable failure = new IllegalStateException(new IOException(new OutOfMemoryError()));

    assertThat(Failures.explain(failure, new PrintWriter(err))).isEqualTo(1);
    assertThat(err.toString()).contains("ran out of memory").doesNotContain("\tat ");
  }

  @Test
  void aClassThatRanOutOfMemoryWhileLoadingIsNoFaultOfOurs() {
    Throwable failure =
        new NoClassDefFoundError("Could not initialize class Example")
            .initCause(new ExceptionInInitializerError("Exception java.lang.OutOfMemoryError"));

    assertThat(Failures.explain(failure, new PrintWriter(err))).isEqualTo(1);
    assertThat(err.toString()).contains("ran out of memory").doesNotContain("\tat ");
  }

  @ParameterizedTest
  @CsvSource({"12, -Xmx2g", "4096, -Xmx8g", "17000, -Xmx34g"})
  void theAdvisedHeapIsAtLeastTwiceTheOneThatWasTooSmall(long mebibytes, String advised) {
    assertThat(MemoryAdvice.forHeap(mebibytes << 20)).contains(mebibytes + " MiB", advised);
  }
}
