package org.plumbline.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class DissolveTest {
  private static Geometry box(double west, double east, double south, double north) {
    return new GeometryFactory().toGeometry(new Envelope(west, east, south, north));
  }

  @Test
  void mergesNeighboursWhetherTheyShareVerticesMissThemOrOverlap() {
    for (Geometry second : List.of(box(2, 4, 0, 2), box(2, 6, 0.5, 1.5), box(1, 4, 0, 2))) {
      Geometry union = Dissolve.union(List.of(box(0, 2, 0, 2), second), List.of(0, 1));

      assertThat(union.getGeometryType()).isEqualTo("Polygon");
      assertThat(union.isValid()).isTrue();
      assertThat(union.getArea()).isEqualTo(8);
    }
  }
}
