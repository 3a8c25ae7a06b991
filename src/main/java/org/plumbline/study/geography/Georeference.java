package org.plumbline.study.geography;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.geo.Antimeridian;
import org.plumbline.geo.Bounds;
import org.plumbline.geo.Crs;
import org.plumbline.geo.Vertices;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.StudyKey;

/**
 * Converts a study's layers to WGS 84 degrees.
 *
 * <p>The first layer fixes the study's region. A later one must lie near it, which is how a wrong
 * coordinate system or swapped axes are detected. Longitudes are made continuous across the 180th
 * meridian.
 */
public final class Georeference {
  /** Shapes as a file has them, and the key by which the user can say what system they are in. */
  record Layer(String file, List<Geometry> shapes, Optional<String> declared, StudyKey crsKey) {}

  private static final double FOOT = 0.3048;

  /** Nobody draws districts beyond these latitudes, but swapped axes often land there. */
  private static final double SOUTHMOST = -60;

  private static final double NORTHMOST = 84;

  private final Diagnostics diagnostics;
  private final Envelope region = new Envelope();
  private String regionFile = "";
  private Crs regionCrs = Crs.WGS_84;

  public Georeference(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The box of the first layer; null in JTS's sense if there has been none. */
  public Envelope region() {
    return region.copy();
  }

  /** The system of the first layer. */
  Crs regionCrs() {
    return regionCrs;
  }

  List<Geometry> place(Layer layer) {
    Envelope box = Bounds.of(layer.shapes());
    if (box.isNull()) {
      return layer.shapes();
    }
    Crs crs = system(layer, box);
    List<Geometry> placed =
        convert(crs, layer.shapes()).filter(this::isPlausible).orElseGet(() -> swapped(layer, crs));
    if (region.isNull()) {
      region.init(Bounds.of(placed));
      regionFile = layer.file();
      regionCrs = crs;
    }
    return placed;
  }

  static boolean mayBeDegrees(Envelope box) {
    Envelope world = new Envelope(-360, 360, -90, 90);
    return world.covers(box) || new Envelope(-90, 90, -180, 180).covers(box);
  }

  private Crs system(Layer layer, Envelope box) {
    StudyKey key = layer.crsKey();
    Optional<String> definition = key.text().or(layer::declared);
    String sample =
        String.format(
            Locale.ROOT,
            "%s has coordinates such as (%.3f, %.3f)",
            layer.file(),
            box.getMaxX(),
            box.getMaxY());
    Crs crs = definition.map(text -> parse(text, layer)).orElse(Crs.WGS_84);
    if (crs.isGeographic() && !mayBeDegrees(box)) {
      throw key.fault(
          "%s, which are not degrees, %s. Set %s to the EPSG code of its projection, such as EPSG:3435; whoever published the file can tell you.",
          sample,
          definition.isEmpty()
              ? "and it does not say what they are"
              : "though its coordinate system says so",
          key.key());
    }
    if (!crs.isGeographic()
        && mayBeDegrees(box)
        && Math.max(box.getWidth(), box.getHeight()) < 60) {
      throw key.fault(
          "%s, which look like degrees, but its coordinate system is a projection. If they are degrees, set %s to EPSG:4326.",
          sample, key.key());
    }
    if (definition.isEmpty()) {
      diagnostics.warn("crs-assumed", layer.file(), key.key());
    }
    if (crs.isUnshifted()) {
      diagnostics.warn("datum-unshifted", layer.file(), key.key());
    }
    return crs;
  }

  private static Crs parse(String definition, Layer layer) {
    try {
      return Crs.parse(definition);
    } catch (IllegalArgumentException fault) {
      throw layer
          .crsKey()
          .fault(
              "the coordinate system of %s (%s) cannot be used: %s. Set %s to an EPSG code, such as EPSG:4326.",
              layer.file(),
              QuotedNames.some(List.of(definition.strip())),
              String.valueOf(fault.getMessage()),
              layer.crsKey().key());
    }
  }

  private List<Geometry> swapped(Layer layer, Crs crs) {
    Optional<List<Geometry>> swapped =
        tryMoved(layer, crs, point -> new Coordinate(point.y, point.x));
    if (swapped.isPresent()) {
      diagnostics.warn("axes-swapped", layer.file());
      return swapped.get();
    }
    String lands =
        convert(crs, layer.shapes())
            .map(shapes -> "lands at " + describe(Bounds.of(shapes)))
            .orElse("lands off the Earth");
    String apart = region.isNull() ? "" : ", but " + regionFile + " is at " + describe(region);
    throw layer.crsKey().fault("%s %s%s. %s", layer.file(), lands, apart, diagnosis(layer, crs));
  }

  private String diagnosis(Layer layer, Crs crs) {
    for (double scale : new double[] {FOOT, 1 / FOOT}) {
      if (!region.isNull()
          && !crs.isGeographic()
          && tryMoved(layer, crs, point -> new Coordinate(point.x * scale, point.y * scale))
              .isPresent()) {
        return "It would fit if it were in "
            + (scale < 1 ? "feet" : "metres")
            + ": set "
            + layer.crsKey().key()
            + " to that version of its projection.";
      }
    }
    if (!region.isNull()
        && crs.isGeographic()
        && tryMoved(layer, crs, point -> new Coordinate(-point.x, point.y)).isPresent()) {
      return "It would fit if its longitudes changed sign: those west of Greenwich are negative.";
    }
    return "A coordinate system is wrong, or the file is of another place. Set "
        + layer.crsKey().key()
        + " or units.crs to the right EPSG code.";
  }

  private Optional<List<Geometry>> tryMoved(Layer layer, Crs crs, UnaryOperator<Coordinate> move) {
    return convert(crs, layer.shapes().stream().map(shape -> Vertices.map(shape, move)).toList())
        .filter(this::isPlausible);
  }

  private Optional<List<Geometry>> convert(Crs crs, List<Geometry> shapes) {
    try {
      List<Geometry> degrees = shapes.stream().map(crs::toWgs84).toList();
      return Optional.of(
          region.isNull()
              ? Antimeridian.continuous(degrees)
              : Antimeridian.around(region.centre().x, degrees));
    } catch (IllegalArgumentException offTheEarth) {
      return Optional.empty();
    }
  }

  private boolean isPlausible(List<Geometry> shapes) {
    Envelope box = Bounds.of(shapes);
    if (box.getMinY() < -90 || box.getMaxY() > 90) {
      return false;
    }
    if (region.isNull()) {
      return box.getMaxY() > SOUTHMOST && box.getMinY() < NORTHMOST;
    }
    Envelope surroundings = region();
    surroundings.expandBy(Math.max(1, region.maxExtent() / 2));
    return shapes.stream().anyMatch(shape -> surroundings.intersects(shape.getEnvelopeInternal()));
  }

  private static String describe(Envelope box) {
    return String.format(
        Locale.ROOT, "latitude %.2f, longitude %.2f", box.centre().y, box.centre().x);
  }
}
