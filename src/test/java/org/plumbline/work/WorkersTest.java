package org.plumbline.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void nestedTasksComeBackInOrderOnAnyNumberOfThreads() {
    for (int threads : new int[] {1, 4}) {
      try (Workers workers = new Workers(threads, Progress.SILENT)) {
        List<List<Integer>> table =
            workers.map(3, row -> workers.map(2, column -> 10 * row + column));

        assertThat(table).containsExactly(List.of(0, 1), List.of(10, 11), List.of(20, 21));
      }
    }
  }

  @Test
  void failureOfATaskReachesTheCaller() {
    try (Workers workers = new Workers(2, Progress.SILENT)) {
      assertThatThrownBy(() -> workers.map(5, task -> 1 / (task - 3)))
          .isInstanceOf(ArithmeticException.class);
    }
  }
}
