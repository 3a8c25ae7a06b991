package org.plumbline.study.guess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AliasesTest {
  @Test
  void pairsNamesOnlyWithinALevelAndNumber() {
    Map<String, List<String>> aliases =
        Aliases.between(
            List.of("Oak Hill ES", "Edmondson ES", "Pine MS", "Academy 12", "Marsh ES"),
            List.of(
                "Oak Hill Middle",
                "Oak Hill Elementary School",
                "Edmonson ES",
                "Pine ES",
                "Academy 13",
                "Little Marsh ES",
                "New Marsh ES"));

    assertThat(aliases)
        .isEqualTo(
            Map.of(
                "Oak Hill ES",
                List.of("Oak Hill Elementary School"),
                "Edmondson ES",
                List.of("Edmonson ES"),
                "Marsh ES",
                List.of("New Marsh ES", "Little Marsh ES")));
  }
}
