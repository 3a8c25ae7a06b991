package org.plumbline.report.page.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Message;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.chart.Axis;

class UnitsOfMeasureTest {
  private static Words words(String currency, Locale language) {
    return new Words(
        language, StudyKind.FUNDING, TravelUnit.MILES, CurrencySign.of(currency, language));
  }

  private final Words words = words("USD", Locale.ROOT);

  @Test
  void moneyHasItsSignWhereTheLanguagePutsIt() {
    assertThat(words.money(12345.6)).isEqualTo("$12,346");
    assertThat(words.money(-250)).isEqualTo("−$250");
    assertThat(words.amount(250)).isEqualTo("250");
    assertThat(words.column(NumberStyle.MONEY, new double[] {900, 1200}).apply(900))
        .isEqualTo("$900");
    assertThat(words("CHF", Locale.ROOT).money(250)).isEqualTo("CHF\u00a0250");
    assertThat(words("EUR", Locale.GERMAN).money(1250)).isEqualTo("1.250\u00a0€");
  }

  @Test
  void claimsGetTheSignOnThePagesOnly() {
    Message claim =
        Message.of("claim.spatial.funding", "Elm", 900, 1200, 0.25, 1, "student", "district");
    assertThat(words.say(claim)).contains("$900", "$1,200");
    assertThat(claim.text()).contains("900").doesNotContain("$");
  }

  @Test
  void tripsAreConvertedBeforeTheyAreRounded() {
    assertThat(words.show(NumberStyle.TRAVEL, 1.609344)).isEqualTo("1.00\u00a0miles");
    assertThat(words.show(NumberStyle.TRAVEL, 12)).isEqualTo("7.46\u00a0miles");
    assertThat(words.atLeast(NumberStyle.TRAVEL, 12)).isEqualTo("7.45\u00a0miles");
    assertThat(words.atMost(NumberStyle.TRAVEL, 1)).isEqualTo("0.63\u00a0miles");
  }

  @Test
  void axesHaveRoundMiles() {
    Axis axis = Axis.fromZero(words, NumberStyle.TRAVEL, DoubleStream.of(7));
    assertThat(words.exact(NumberStyle.TRAVEL, axis.step())).isEqualTo("1");
    assertThat(words.exact(NumberStyle.TRAVEL, axis.high())).isEqualTo("5");
  }
}
