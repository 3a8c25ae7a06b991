package org.plumbline.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  @Test
  void batchesLeaveNoTaskOutAndKeepTheOrder() {
    List<Integer> squares =
        Workers.onAllCores(workers -> workers.mapInBatches(4001, task -> task * task));

    assertThat(squares).isEqualTo(IntStream.range(0, 4001).mapToObj(task -> task * task).toList());
  }

  @Test
  void choreIsDoneByTheTimeTheResultComesEvenOnOneThread() {
    List<String> done = new ArrayList<>();
    try (Workers workers = Workers.quiet()) {
      assertThat(workers.alongside(() -> done.add("chore"), () -> 7)).isEqualTo(7);
    }
    assertThat(done).containsExactly("chore");
  }
}
