package org.plumbline.audit.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Rounding;

class PrecisionTest {
  @ParameterizedTest
  @CsvSource({"0,0", "0.3,10", "4,10", "14,10", "15,20", "14.9999999999,20", "1234,1230"})
  void countIsAMultipleAndIsZeroOnlyForNobody(double exact, double shown) {
    assertThat(new Precision(10).count(exact)).isEqualTo(shown);
  }

  @Test
  void pageShowsOfARoundedFigureWhatItWouldOfTheExactOne() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double share = 2 * random.nextDouble() - 1;
      double score = 100 * random.nextDouble();
      for (int places = 0; places <= 2; places++) {
        assertThat(Rounding.toPlaces(Precision.figure(share), places + 1))
            .isEqualTo(Rounding.toPlaces(share, places + 1));
        assertThat(Rounding.toPlaces(Precision.figure(score), places))
            .isEqualTo(Rounding.toPlaces(score, places));
      }
    }
  }
}
