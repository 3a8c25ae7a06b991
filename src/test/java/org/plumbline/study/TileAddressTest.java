package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Study;

class TileAddressTest extends TinyStudy {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tiles{s}.x.invalid | tilesa.x.invalid",
        "{s}-t.x.invalid | a-t.x.invalid",
        "t.{s}.x.invalid | t.a.x.invalid",
        "t{1-4}.x.invalid | t1.x.invalid",
        "{switch:p,q}.x.invalid | p.x.invalid"
      })
  void choiceOfServersThatAPageCannotAllowBecomesOne(String host, String one) {
    Study study = read(tiles(host + "/{z}/{x}/{y}.png"));
    assertThat(study.backdrop().tiles()).hasValue("https://" + one + "/{z}/{x}/{y}.png");
    assertThat(warning(study, "tiles-one-server")).contains(one);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{s}.x.invalid/{z}/{x}/{y}{r}.png", "x.invalid:81/{s}/v1.0/{z}/{x}/{-y}?k=1"})
  void usableAddressIsKept(String address) {
    Study study = read(tiles(address));
    assertThat(study.backdrop().tiles()).hasValue("https://" + address);
    assertThat(study.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x.invalid/{z}/{x}/{y}?key={apikey}", "me@x.invalid/{z}/{x}/{y}", "x.invalid/{z}"})
  void addressThatCannotLoadIsRefused(String address) {
    assertThat(problem(tiles(address))).contains("map.tiles");
  }

  private static String tiles(String address) {
    return "map.tiles='https://" + address + "'";
  }
}
