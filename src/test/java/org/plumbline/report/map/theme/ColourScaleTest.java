package org.plumbline.report.map.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.StudyKind;
import org.plumbline.report.map.MapWords;

class ColourScaleTest {
  private static final MapWords WORDS = new MapWords(StudyKind.SCHOOLS, Locale.ROOT);

  @Test
  void amountsFallInEvenRoundSteps() {
    assertThat(scale(9_783, 10_400, 12_950, 14_103).labels(WORDS))
        .containsExactly(
            "Under 10,000",
            "10,000 to 11,000",
            "11,000 to 12,000",
            "12,000 to 13,000",
            "13,000 to 14,000",
            "14,000 or more");
  }

  @Test
  void anOutlierDoesNotSqueezeTheRestIntoOneClass() {
    double[] amounts = IntStream.range(0, 50).mapToDouble(i -> i < 49 ? 10 + i : 1e9).toArray();

    assertThat(scale(amounts).breaks()).containsExactly(20.0, 30.0, 40.0, 50.0);
  }

  @Test
  void equalOrAbsentAmountsMakeOneClass() {
    assertThat(List.of(scale(), scale(0, 0), scale(7.5, 7.5)))
        .allSatisfy(scale -> assertThat(scale.colours()).hasSize(1));
  }

  @Test
  void aStoredFigureStaysInItsClassAndEveryClassHasItsOwnLabel() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double size = Math.pow(10, random.nextInt(12) - 4);
      double[] amounts =
          random
              .doubles(1 + random.nextInt(60), size * random.nextDouble(), size)
              .sorted()
              .toArray();
      ColourScale scale = scale(amounts);
      long[] stored = scale.notation().store(amounts);

      assertThat(scale.labels(WORDS)).doesNotHaveDuplicates().hasSameSizeAs(scale.colours());
      for (int i = 0; i < amounts.length; i++) {
        assertThat(scale.classOf(stored[i] / scale.notation().factor()))
            .isEqualTo(scale.classOf(amounts[i]));
      }
    }
  }

  private static ColourScale scale(double... sorted) {
    return ColourScale.ofAmounts(sorted, "#336699", Notation.suiting(sorted, 3, "{0}"));
  }
}
