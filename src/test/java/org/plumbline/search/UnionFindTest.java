package org.plumbline.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnionFindTest {
  @Test
  void agreesWithRelabellingEveryElement() {
    Random random = new Random(1);
    UnionFind sets = new UnionFind(40);
    for (int round = 0; round < 20; round++) {
      int count = 2 + random.nextInt(39);
      sets.reset(count);
      int[] label = IntStream.range(0, count).toArray();
      for (int step = 0; step < count; step++) {
        int first = random.nextInt(count);
        int second = random.nextInt(count);
        int old = label[first];
        int kept = label[second];
        assertThat(sets.union(first, second)).isEqualTo(old != kept);
        Arrays.setAll(label, element -> label[element] == old ? kept : label[element]);
        assertThat(IntStream.range(0, count))
            .allMatch(
                element -> (sets.find(element) == sets.find(first)) == (label[element] == kept));
      }
    }
  }
}
