package org.plumbline.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Backdrop;
import org.plumbline.model.StudyKind;

class TilesTest {
  @Test
  void openStreetMapIsOfferedOnlyOnTheWebAndWithItsCredit() {
    for (Optional<String> url :
        List.of(
            Optional.<String>empty(),
            Optional.of("https://a.tile.openstreetmap.org/{z}/{x}/{y}.png"))) {
      Tiles tiles = tiles(url).orElseThrow();
      assertThat(tiles.webOnly()).isTrue();
      assertThat(tiles.attribution()).contains("OpenStreetMap contributors");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "https://tiles.example/{z}/{x}/{y}.png?key=a;b, https://tiles.example",
    "https://{s}.tiles.example:8443/{z}/{x}/{y}, https://*.tiles.example:8443"
  })
  void thePolicyAllowsTheOneHost(String url, String source) {
    assertThat(tiles(Optional.of(url)).map(Tiles::source)).contains(source);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiles/{z}/{x}/{y}.png", "https://tiles.example; script-src */{z}"})
  void whatIsNotAWebAddressNeverReachesThePolicy(String url) {
    assertThat(tiles(Optional.of(url))).isEmpty();
  }

  private static Optional<Tiles> tiles(Optional<String> url) {
    return Tiles.of(
        new Backdrop(List.of(), url, Optional.empty()),
        new MapWords(StudyKind.SCHOOLS, Locale.ROOT));
  }
}
