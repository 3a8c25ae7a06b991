package org.plumbline.report.page.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Bound;
import org.plumbline.model.StudyKind;

class WordsTest {
  private final Words words = new Words(Locale.ROOT, StudyKind.SCHOOLS, true);

  @Test
  void neverRoundsSomeToNoneOrNearlyAllToAll() {
    assertThat(Stream.of(0.0, 0.004, 0.005, 0.994, 0.996, 1.0).map(words::percent))
        .containsExactly("0%", "under 1%", "1%", "99%", "over 99%", "100%");
    assertThat(words.show(NumberStyle.FINE_PERCENT, 0.0001)).isEqualTo("under 0.1%");
    assertThat(words.count(0.3)).isEqualTo("under 1");
  }

  @Test
  void writesNoNegativeZero() {
    assertThat(words.show(NumberStyle.FINE_PERCENT, -1e-12)).isEqualTo("0.0%");
    assertThat(words.show(NumberStyle.FINE_PERCENT, -0.031)).isEqualTo("−3.1%");
  }

  @Test
  void anAmountKeepsThreeDigitsWhateverItsScale() {
    assertThat(Stream.of(0.04567, 4.567, 45.67, 45678.9).map(words::amount))
        .containsExactly("0.0457", "4.57", "45.7", "45,679");
  }

  @Test
  void addsPlacesUntilTwoFiguresDifferButNotWithoutEnd() {
    assertThat(words.apart(NumberStyle.FINE_PERCENT, 0.46704, 0.46696))
        .isEqualTo(new Words.Pair("46.704%", "46.696%"));
    assertThat(words.apart(NumberStyle.FINE_PERCENT, 0.467, 0.467 + 1e-8))
        .isEqualTo(new Words.Pair("46.7%", "46.7%"));
  }

  @Test
  void aProvenLimitIsRoundedOutward() {
    assertThat(words.limit(NumberStyle.FINE_PERCENT, new Bound("", Bound.Side.LOWER, 0.43199)))
        .isEqualTo("43.1%");
    assertThat(words.limit(NumberStyle.FINE_PERCENT, new Bound("", Bound.Side.UPPER, 0.43101)))
        .isEqualTo("43.2%");
    assertThat(words.atLeast(NumberStyle.PERCENT, 0.29)).isEqualTo("29%");
    assertThat(words.atMost(NumberStyle.PERCENT, 0.07)).isEqualTo("7%");
  }

  @Test
  void aColumnOfAmountsSharesItsPlaces() {
    assertThat(words.column(NumberStyle.AMOUNT, new double[] {4, 60, 93}).apply(4)).isEqualTo("4");
    assertThat(words.column(NumberStyle.AMOUNT, new double[] {4, 60.5, 100}).apply(100))
        .isEqualTo("100.0");
  }

  @Test
  void aTravelTableIsNotInKilometres() {
    Words table = new Words(Locale.ROOT, StudyKind.SCHOOLS, false);

    assertThat(words.show(NumberStyle.TRAVEL, 1.5)).isEqualTo("1.50\u00a0km");
    assertThat(table.show(NumberStyle.TRAVEL, 12)).isEqualTo("12.0\u00a0travel units");
  }

  @Test
  void listsNeverSayAndOneMore() {
    assertThat(words.list(List.of("A"))).isEqualTo("A");
    assertThat(words.list(List.of("A", "B", "C"), 2)).isEqualTo("A, B and C");
    assertThat(words.list(List.of("A", "B", "C", "D"), 2)).isEqualTo("A, B and 2 more");
  }

  @Test
  void nounsFollowTheKindOfStudy() {
    assertThat(
            Arrays.stream(StudyKind.values())
                .map(kind -> new Words(Locale.ROOT, kind, true).say("report.scope", "9", 1)))
        .containsExactly(
            "9 children in one school",
            "9 students in one district",
            "9 residents in one district");
  }
}
