package org.plumbline.criteria.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Warning;
import org.plumbline.testing.TestStudy;

class DominantDistrictTest {
  /** Of a row of districts with one person each. */
  private static List<String> warnings(int districts, IntToDoubleFunction funding) {
    TestStudy study =
        TestStudy.assigning(IntStream.range(0, districts).toArray())
            .grid(districts)
            .people(IntStream.range(0, districts).mapToDouble(unit -> 1).toArray())
            .funding(IntStream.range(0, districts).mapToDouble(funding).toArray());
    return new SpatialEvaluator(study.context()).warnings().stream().map(Warning::code).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 9, 40})
  void anEvenShareOfTheIndexIsNeverDominant(int districts) {
    assertThat(warnings(districts, unit -> 100 + 10 * unit)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 13, 40})
  void oneOutlierWithHalfOfItIs(int districts) {
    assertThat(warnings(districts, unit -> unit == 3 ? 900 : 100))
        .containsExactly("dominant-district");
  }
}
