package org.plumbline.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BrowserFilesTest {
  /** Leaflet's style sheet comes with Windows line ends, and with three images. */
  @Test
  void anInlinedFileHasPlainLineEndsAndFetchesNothing() {
    assertThat(BrowserFiles.leafletStyles())
        .contains(".leaflet-pane", "\n")
        .doesNotContain("\r", ".png");
  }
}
