package org.plumbline.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileNamesTest {
  @Test
  void namesAreSafeAndDistinct() {
    FileNames names = new FileNames();

    assertThat(
            Stream.of("Envy-Français", "envy ../francais", "黒", "白", "NUL", "x".repeat(99))
                .map(names::claim))
        .containsExactly("envy-francais", "envy-francais-2", "_", "_-2", "nul_", "x".repeat(60));
  }
}
