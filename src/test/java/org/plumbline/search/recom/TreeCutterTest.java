package org.plumbline.search.recom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;
import org.plumbline.testing.TestStudy;

class TreeCutterTest {
  private static final SizeRange ANY = new SizeRange(0, Double.POSITIVE_INFINITY);

  private static TreeCutter cutter(Study study, long seed) {
    return new TreeCutter(
        study.geography().neighbours().orElseThrow(),
        study.units()::people,
        new SplittableRandom(seed));
  }

  // 0 1 2
  // 3 4 5
  private static Study twoByThree() {
    return TestStudy.assigning(new int[6]).grid(3).build();
  }

  @Test
  void findsEveryEvenCutAndNoOther() {
    TreeCutter cutter = cutter(twoByThree(), 1);
    SizeRange three = new SizeRange(3, 3);
    Set<String> found = new TreeSet<>();
    for (int draw = 0; draw < 300; draw++) {
      found.add(
          Arrays.toString(
              cutter.cut(new int[] {0, 1, 2, 3, 4, 5}, three, three, 50).orElseThrow().first()));
    }
    assertThat(found)
        .containsExactly(
            "[0, 1, 2]", "[0, 1, 3]", "[0, 3, 4]", "[1, 2, 5]", "[2, 4, 5]", "[3, 4, 5]");
  }

  @Test
  void givesEachPartItsOwnSize() {
    TreeCutter cutter = cutter(twoByThree(), 2);
    for (int draw = 0; draw < 50; draw++) {
      Cut cut = cutter.cut(new int[] {5, 4, 3, 0, 1}, new SizeRange(4, 4), ANY, 1).orElseThrow();
      assertThat(cut.first()).hasSize(4).doesNotContain(cut.second());
      assertThat(cut.second()).hasSize(1);
    }
  }

  @Test
  void givesUpOnWhatCannotBeCut() {
    TreeCutter cutter = cutter(twoByThree(), 3);
    assertThat(cutter.cut(new int[] {0, 3, 2, 5}, ANY, ANY, 1000)).as("two pieces").isEmpty();
    assertThat(cutter.unitsSpanned()).as("one tree shows it").isEqualTo(4);
    assertThat(cutter.cut(new int[] {4}, ANY, ANY, 5)).isEmpty();
    assertThat(cutter.cut(new int[0], ANY, ANY, 5)).isEmpty();
    assertThat(cutter.cut(new int[] {0, 1, 2}, new SizeRange(3, 3), ANY, 5)).isEmpty();
  }

  @Test
  void everyBranchAndItsRestAreConnectedAndSummedRightly() {
    SplittableRandom random = new SplittableRandom(4);
    int[] all = IntStream.range(0, 42).toArray();
    double[] figure = random.ints(all.length, 0, 100).asDoubleStream().toArray();
    Neighbours neighbours =
        TestStudy.assigning(new int[42]).grid(7).build().geography().neighbours().orElseThrow();
    SpanningTree tree = new SpanningTree(neighbours);
    tree.cover(all);
    double[] sums = new double[all.length];
    for (int draw = 0; draw < 10; draw++) {
      assertThat(tree.draw(random)).isTrue();
      assertThat(tree.sum(figure, sums)).isEqualTo(Arrays.stream(figure).sum());
      for (int branch = 0; branch < tree.branches(); branch++) {
        Cut cut = tree.cut(branch);
        assertThat(sums[branch])
            .isEqualTo(Arrays.stream(cut.first()).mapToDouble(unit -> figure[unit]).sum());
        assertThat(cut.first().length + cut.second().length).isEqualTo(all.length);
        assertThat(connected(neighbours, cut.first()) && connected(neighbours, cut.second()))
            .isTrue();
      }
    }
  }

  private static boolean connected(Neighbours neighbours, int[] units) {
    Set<Integer> unseen = Arrays.stream(units).skip(1).boxed().collect(Collectors.toSet());
    Deque<Integer> pending = new ArrayDeque<>(List.of(units[0]));
    while (!pending.isEmpty()) {
      int unit = pending.pop();
      IntStream.range(0, neighbours.degree(unit))
          .map(i -> neighbours.neighbour(unit, i))
          .filter(unseen::remove)
          .forEach(pending::push);
    }
    return unseen.isEmpty();
  }
}
