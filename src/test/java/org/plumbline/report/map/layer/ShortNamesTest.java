package org.plumbline.report.map.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShortNamesTest {
  @Test
  void anEndingThatMostNamesShareIsDropped() {
    assertThat(
            ShortNames.of(
                List.of(
                    "Oak Elementary School", "Elm Park Elementary School", "Ash Middle School")))
        .containsExactly("Oak", "Elm Park", "Ash Middle");
  }

  @Test
  void butNotIfTwoNamesWouldThenBeAlike() {
    List<String> names = List.of("Oak School", "Elm School", "Oak");

    assertThat(ShortNames.of(names)).isEqualTo(names);
  }

  @Test
  void aLongNameIsCutBetweenCharacters() {
    assertThat(ShortNames.of(List.of("𝒜".repeat(40)))).containsExactly("𝒜".repeat(25) + "…");
  }
}
