package org.plumbline.format.geopackage;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.geometry.CircularArcs;
import org.plumbline.format.geometry.GeometryBuilder;
import org.plumbline.format.source.InputLimits;

/**
 * Reads well-known binary, without heights or measures. Unlike JTS's reader it takes the curved
 * types that ArcGIS exports, and limits nesting. A fault is an {@code IllegalArgumentException}.
 */
final class Wkb {
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
  private static final int EMPTY_FLAG = 0x10;

  private static final int POINT = 1;
  private static final int LINE_STRING = 2;
  private static final int POLYGON = 3;
  private static final int CIRCULAR_STRING = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final Set<Integer> COLLECTIONS = Set.of(4, 5, 6, 7, 11, 12);

  private final ByteBuffer in;
  private int dimensions;

  private Wkb(ByteBuffer in) {
    this.in = in;
  }

  /** A GeoPackage puts a header of its own before each shape. */
  static Geometry ofGeoPackage(byte[] blob) {
    if (blob.length < 8
        || blob[0] != 'G'
        || blob[1] != 'P'
        || ((blob[3] >> 1) & 7) >= ENVELOPE_BYTES.length) {
      throw new IllegalArgumentException("the shape has no proper header");
    }
    if ((blob[3] & EMPTY_FLAG) != 0) {
      return GeometryBuilder.NONE;
    }
    int start = Math.min(blob.length, 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7]);
    try {
      return new Wkb(ByteBuffer.wrap(blob).position(start)).shape(0);
    } catch (BufferUnderflowException fault) {
      throw new IllegalArgumentException("the shape ends early", fault);
    }
  }

  private Geometry shape(int depth) {
    if (depth > InputLimits.NESTING) {
      throw new IllegalArgumentException("the shape is over the limit on nesting");
    }
    int type = header();
    if (COLLECTIONS.contains(type)) {
      return GeometryBuilder.collect(several(() -> shape(depth + 1)));
    }
    return switch (type) {
      case POINT -> point();
      case LINE_STRING -> GeometryBuilder.line(run());
      case POLYGON -> GeometryBuilder.polygon(several(this::run));
      case CIRCULAR_STRING -> GeometryBuilder.line(CircularArcs.flatten(run()));
      case COMPOUND_CURVE ->
          GeometryBuilder.line(
              several(() -> shape(depth + 1)).stream()
                  .flatMap(part -> Arrays.stream(part.getCoordinates()))
                  .toArray(Coordinate[]::new));
      case CURVE_POLYGON ->
          GeometryBuilder.polygon(several(() -> shape(depth + 1).getCoordinates()));
      default -> throw new IllegalArgumentException("the shape is of the unknown type " + type);
    };
  }

  /** Heights and measures show in the type's thousands, or in older files in its top two bits. */
  private int header() {
    in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = in.getInt();
    int type = code & 0x3FFFFFFF;
    dimensions = 2 + Integer.bitCount(type / 1000) + Integer.bitCount(code >>> 30);
    return type < 4000 ? type % 1000 : type;
  }

  private <T> List<T> several(Supplier<T> item) {
    int count = in.getInt();
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    List<T> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(item.get());
    }
    return items;
  }

  /** An empty point is written with coordinates that are not numbers. */
  private Geometry point() {
    Coordinate at = position();
    return Double.isNaN(at.x)
        ? GeometryBuilder.NONE
        : GeometryBuilder.FACTORY.createPoint(GeometryBuilder.coordinate(at.x, at.y));
  }

  private Coordinate[] run() {
    return several(this::position).stream()
        .map(at -> GeometryBuilder.coordinate(at.x, at.y))
        .toArray(Coordinate[]::new);
  }

  private Coordinate position() {
    Coordinate at = new Coordinate(in.getDouble(), in.getDouble());
    for (int extra = 2; extra < dimensions; extra++) {
      in.getDouble();
    }
    return at;
  }
}
