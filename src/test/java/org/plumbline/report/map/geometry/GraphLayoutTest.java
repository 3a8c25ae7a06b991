package org.plumbline.report.map.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphLayoutTest {
  private static final double GAP = 200;

  @ParameterizedTest
  @ValueSource(ints = {0, 20, 60, 400})
  void noTwoDiscsOverlapHoweverTheyAreLinked(int links) {
    Random random = new Random(links);
    double[] radii = random.doubles(60, 100, 1500).toArray();
    Set<DistrictPair> pairs = new LinkedHashSet<>();
    while (pairs.size() < links) {
      int second = 1 + random.nextInt(radii.length - 1);
      pairs.add(new DistrictPair(random.nextInt(second), second));
    }

    List<GridPoint> centres = GraphLayout.of(radii, pairs, GAP);

    for (int second = 0; second < radii.length; second++) {
      for (int first = 0; first < second; first++) {
        assertThat(centres.get(first).distance(centres.get(second)))
            .isGreaterThan(radii[first] + radii[second]);
      }
    }
  }

  @Test
  void aChainIsLaidOutLevelAndInOrder() {
    double[] radii = DoubleStream.generate(() -> 100).limit(12).toArray();
    List<DistrictPair> chain =
        IntStream.range(1, radii.length).mapToObj(i -> new DistrictPair(i - 1, i)).toList();

    List<GridPoint> centres = GraphLayout.of(radii, chain, GAP);

    int direction = Integer.signum(centres.get(1).x() - centres.get(0).x());
    assertThat(centres.stream().map(point -> direction * point.x()).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
