package org.plumbline.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.model.Location;

class HullCompactnessTest {
  private static final double SIDE = 0.01;

  /** A tile that is square on the ground, though not in degrees. */
  private static Geometry tile(double lon, double lat, int column, int row) {
    double width = SIDE / Math.cos(Math.toRadians(lat));
    return new GeometryFactory()
        .toGeometry(
            new Envelope(
                lon + column * width,
                lon + (column + 1) * width,
                lat + row * SIDE,
                lat + (row + 1) * SIDE));
  }

  @Test
  void aSquareScoresTheSameAnywhereOnEarth() {
    for (Location corner :
        List.of(new Location(0, 0), new Location(-150, 65), new Location(179.995, -40))) {
      HullCompactness square =
          HullCompactness.of(List.of(tile(corner.lon(), corner.lat(), 0, 0))).orElseThrow();
      assertThat(square.reock()).isCloseTo(2 / Math.PI, within(5e-4));
      assertThat(square.convexHull()).isCloseTo(1, within(1e-9));
    }
  }

  // # .
  // # #
  @Test
  void anElbowFillsSixSeventhsOfItsHull() {
    HullCompactness elbow =
        HullCompactness.of(List.of(tile(9, 50, 0, 0), tile(9, 50, 1, 0), tile(9, 50, 0, 1)))
            .orElseThrow();
    assertThat(elbow.convexHull()).isCloseTo(6.0 / 7, within(5e-4));
    assertThat(elbow.reock()).isCloseTo(3 / (2 * Math.PI), within(5e-4));
  }

  @Test
  void piecesShareOneHull() {
    HullCompactness apart =
        HullCompactness.of(List.of(tile(9, 50, 0, 0), tile(9, 50, 3, 0))).orElseThrow();
    assertThat(apart.convexHull()).isCloseTo(0.5, within(5e-4));
  }
}
