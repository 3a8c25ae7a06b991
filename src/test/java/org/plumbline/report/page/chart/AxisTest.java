package org.plumbline.report.page.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;

class AxisTest {
  private final Words words = new Words(Locale.ROOT, StudyKind.SCHOOLS, true);

  @Test
  void coversAnyRangeWithAFewDistinctTicks() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double scale = Math.pow(10, random.nextInt(10) - 3);
      double first = scale * random.nextGaussian();
      double second = trial % 10 == 0 ? first : scale * random.nextGaussian();
      Axis axis = Axis.covering(words, NumberStyle.AMOUNT, DoubleStream.of(first, second));

      assertThat(List.of(first, second)).allMatch(v -> axis.low() <= v && v <= axis.high());
      assertThat(Arrays.stream(axis.ticks()).mapToObj(axis::label))
          .hasSizeBetween(2, 7)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void countsHaveWholeTicks() {
    assertThat(Axis.fromZero(words, NumberStyle.COUNT, DoubleStream.of(2)).ticks())
        .containsExactly(0, 1, 2);
  }

  @Test
  void nothingToCoverStillGivesAScale() {
    assertThat(Axis.covering(words, NumberStyle.AMOUNT, DoubleStream.empty()).place(0)).isZero();
  }
}
