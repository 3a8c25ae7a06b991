package org.plumbline.format.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.InputException;
import org.plumbline.format.geometry.GeometryBuilder;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.source.TextFile;
import org.plumbline.format.table.DataTable;

/**
 * Reads an Esri shapefile: shapes from its .shp by its .shx, rows from its .dbf, and its .prj and
 * .cpg.
 */
public final class ShapefileReader {
  public static final List<String> SIDECARS = List.of("dbf", "shx", "prj", "cpg");

  private static final int FILE_CODE = 9994;

  private static final int BOX_BYTES = 32;
  private static final int POINT_BYTES = 16;

  private final ByteSource source;
  private final InputStream in;
  private int records;

  private ShapefileReader(ByteSource source, InputStream in) {
    this.source = source;
    this.in = in;
  }

  /** {@code sidecars} are keyed by their extension. */
  public static DataTable read(
      ByteSource shp, Map<String, ByteSource> sidecars, ReadRequest request) throws IOException {
    ByteSource dbf = sidecars.get("dbf");
    if (dbf == null) {
      throw new InputException(
          shp.name()
              + ": its .dbf file is missing. A shapefile is several files of one name; keep them together, or name their zip.");
    }
    try (InputStream in = shp.open()) {
      ShapefileReader reader = new ShapefileReader(shp, in);
      if (reader.take(ShapeIndex.HEADER_BYTES).getInt() != FILE_CODE) {
        throw shp.damaged("it does not begin as a shapefile does");
      }
      ByteSource shx = sidecars.get("shx");
      List<ShapeIndex.Entry> index = shx == null ? List.of() : ShapeIndex.read(shx, shp);
      DbfReader rows = new DbfReader(dbf, shp.name(), sidecars, request);
      DataTable table;
      if (!index.isEmpty() && index.size() == rows.records()) {
        table = rows.read(reader.indexed(index).iterator()::next);
      } else {
        table = rows.read(reader::next);
        if (in.readNBytes(12).length == 12) {
          throw shp.damaged("it has more shapes than its .dbf has records");
        }
      }
      text(sidecars.get("prj")).filter(wkt -> !wkt.isBlank()).ifPresent(table::setCrs);
      return table;
    }
  }

  private static Optional<String> text(@Nullable ByteSource sidecar) throws IOException {
    return sidecar == null ? Optional.empty() : Optional.of(TextFile.read(sidecar).text());
  }

  /** Every shape, in the order of the records. */
  private List<Geometry> indexed(List<ShapeIndex.Entry> index) throws IOException {
    Geometry[] shapes = new Geometry[index.size()];
    long position = ShapeIndex.HEADER_BYTES;
    for (ShapeIndex.Entry entry : index) {
      in.skipNBytes(entry.offset() - position);
      records = entry.record();
      shapes[entry.record()] = next();
      position = entry.offset() + ShapeIndex.RECORD_HEADER_BYTES + entry.length();
    }
    return List.of(shapes);
  }

  private Geometry next() throws IOException {
    records++;
    int words = take(ShapeIndex.RECORD_HEADER_BYTES).getInt(4);
    if (words < 2 || words > Integer.MAX_VALUE / 2) {
      throw source.damaged("record " + records + " has an impossible length");
    }
    try {
      return shape(take(2 * words).order(ByteOrder.LITTLE_ENDIAN));
    } catch (IllegalArgumentException | BufferUnderflowException fault) {
      throw source.damaged("record " + records + " is not a shape");
    }
  }

  /** Types 11 to 28 add heights or measures after the points, where they are left unread. */
  private static Geometry shape(ByteBuffer record) {
    return switch (record.getInt()) {
      case 0 -> GeometryBuilder.NONE;
      case 1, 11, 21 -> point(record.getDouble(), record.getDouble());
      case 8, 18, 28 ->
          GeometryBuilder.FACTORY.createMultiPointFromCoords(
              points(record, skipBox(record).getInt()));
      case 3, 13, 23 ->
          GeometryBuilder.collect(parts(record).stream().map(GeometryBuilder::line).toList());
      case 5, 15, 25 -> GeometryBuilder.nest(parts(record));
      default -> throw new IllegalArgumentException("unknown shape type");
    };
  }

  /** An empty point has NaN for its x, or the format's "no data", which is below -1e38. */
  private static Geometry point(double x, double y) {
    return x > -1e38
        ? GeometryBuilder.FACTORY.createPoint(GeometryBuilder.coordinate(x, y))
        : GeometryBuilder.NONE;
  }

  private static ByteBuffer skipBox(ByteBuffer record) {
    return record.position(record.position() + BOX_BYTES);
  }

  private static List<Coordinate[]> parts(ByteBuffer record) {
    int[] starts = new int[fitting(skipBox(record).getInt(), Integer.BYTES, record) + 1];
    starts[starts.length - 1] = record.getInt();
    for (int part = 0; part + 1 < starts.length; part++) {
      starts[part] = record.getInt();
    }
    if (starts[0] != 0) {
      throw new IllegalArgumentException("points before the first part");
    }
    List<Coordinate[]> parts = new ArrayList<>();
    for (int part = 0; part + 1 < starts.length; part++) {
      parts.add(points(record, starts[part + 1] - starts[part]));
    }
    return parts;
  }

  private static Coordinate[] points(ByteBuffer record, int count) {
    Coordinate[] points = new Coordinate[fitting(count, POINT_BYTES, record)];
    Arrays.setAll(points, i -> GeometryBuilder.coordinate(record.getDouble(), record.getDouble()));
    return points;
  }

  /** Checks a count against the bytes left, before anything of that size is allocated. */
  private static int fitting(int count, int bytesEach, ByteBuffer record) {
    if (count < 0 || count > record.remaining() / bytesEach) {
      throw new IllegalArgumentException("a count beyond the record");
    }
    return count;
  }

  private ByteBuffer take(int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw source.damaged("it has fewer shapes than its .dbf has records");
    }
    return ByteBuffer.wrap(bytes);
  }
}
