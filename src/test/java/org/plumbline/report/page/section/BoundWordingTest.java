package org.plumbline.report.page.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Bound;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.Indicator;

class BoundWordingTest {
  private static Optional<String> told(double now, double reached, Bound.Side side, double limit) {
    Indicator gap =
        new Indicator(
            "Gap", NumberStyle.FINE_PERCENT, Indicator.Aim.NEITHER, plan -> OptionalDouble.empty());
    return BoundWording.of(
        new Words(Locale.ROOT, StudyKind.SCHOOLS, true),
        gap,
        now,
        reached,
        new Bound("gap", side, limit));
  }

  @Test
  void aFloorSaysWhatRedrawingCanRemoveAndNothingOfCause() {
    // Of 30 points, 6 are removed and 21 cannot be; 6 of the 9 between is 66.7%.
    assertThat(told(0.30, 0.24, Bound.Side.LOWER, 0.21))
        .contains(
            "It is proved that no redrawing within the limits can take the gap under 21.0%. This plan gets at least 66% of the way there.");
  }

  @Test
  void aFloorOfZeroIsNotOfferedAsProof() {
    assertThat(told(0.30, 0.15, Bound.Side.LOWER, 0)).isEmpty();
  }

  @Test
  void aCeilingThatIsReachedSaysSo() {
    assertThat(told(0.4, 0.6, Bound.Side.UPPER, 0.6))
        .get()
        .asString()
        .contains("above 60.0%. This plan gets there.");
  }
}
