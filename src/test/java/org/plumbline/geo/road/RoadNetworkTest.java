package org.plumbline.geo.road;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RoadNetworkTest {
  @Test
  void theFileIsNotBlamedWhenItsReaderRanOutOfMemory() {
    OutOfMemoryError full = new OutOfMemoryError("Java heap space");

    assertThatThrownBy(() -> RoadNetwork.reason(new RuntimeException("Unable to read", full)))
        .isSameAs(full);
  }
}
