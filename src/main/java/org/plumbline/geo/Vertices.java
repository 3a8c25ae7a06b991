package org.plumbline.geo;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryEditor;

/** Copies geometry with its vertices changed. */
public final class Vertices {
  private Vertices() {}

  public static Geometry map(Geometry shape, UnaryOperator<Coordinate> move) {
    return mapRuns(shape, run -> Arrays.stream(run).map(move).toArray(Coordinate[]::new));
  }

  /** Changes each ring, line or point as a whole. */
  static Geometry mapRuns(Geometry shape, UnaryOperator<Coordinate[]> change) {
    return new GeometryEditor()
        .edit(
            shape,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] run, Geometry part) {
                return change.apply(run);
              }
            });
  }
}
