package org.plumbline.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.plumbline.format.Layer;

class GeodesyTest {
  @Test
  void degreesHaveTheirKnownLengths() {
    assertThat(Geodesy.metres(new Coordinate(0, 0), new Coordinate(1, 0)))
        .isCloseTo(111_319.5, within(0.1));
    assertThat(Geodesy.metres(new Coordinate(0, 44.5), new Coordinate(0, 45.5)))
        .isCloseTo(111_132, within(1.0));
  }

  @Test
  void theEarthHasItsKnownArea() {
    Geometry earth = new GeometryFactory().toGeometry(new Envelope(-180, 180, -90, 90));
    assertThat(Geodesy.squareMetres(earth) / 1e6).isCloseTo(510_065_622, within(5.0));
  }

  @Test
  void areasAndLengthsAreThoseOnALibrarysEqualAreaMap() {
    Geometry shape = Layer.box(11, 61, 0.02).difference(Layer.box(11.005, 61.005, 0.01));
    Projection lambert =
        new CRSFactory()
            .createFromParameters(null, "+proj=laea +lon_0=10 +lat_0=60 +ellps=WGS84")
            .getProjection();
    Geometry flat =
        Vertices.map(
            shape,
            point -> {
              ProjCoordinate metres =
                  lambert.project(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
              return new Coordinate(metres.x, metres.y);
            });
    assertThat(flat.getArea() / Geodesy.squareMetres(shape)).isCloseTo(1, within(1e-6));
    assertThat(flat.getLength() / Geodesy.perimeterMetres(shape)).isCloseTo(1, within(1e-3));
  }
}
