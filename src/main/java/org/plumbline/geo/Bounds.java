package org.plumbline.geo;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The smallest upright box around some shapes. */
public final class Bounds {
  private Bounds() {}

  public static Envelope of(List<Geometry> shapes) {
    Envelope box = new Envelope();
    shapes.forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
    return box;
  }
}
