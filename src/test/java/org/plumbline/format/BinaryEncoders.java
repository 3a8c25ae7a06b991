package org.plumbline.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Writes a layer in the binary formats, by their specifications and with none of the readers' code.
 */
public final class BinaryEncoders {
  private static final int FIELD_BYTES = 16;

  private BinaryEncoders() {}

  public static byte[] dbf(Layer layer, Charset charset) {
    int headerBytes = 33 + 32 * layer.header().size();
    int recordBytes = 1 + FIELD_BYTES * layer.header().size();
    ByteBuffer file =
        ByteBuffer.allocate(headerBytes + recordBytes * layer.rows().size() + 1)
            .order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(3)
        .putInt(layer.rows().size())
        .putShort((short) headerBytes)
        .putShort((short) recordBytes)
        .position(32);
    for (String name : layer.header()) {
      file.put(Arrays.copyOf(name.getBytes(charset), 11))
          .put((byte) 'C')
          .putInt(0)
          .put((byte) FIELD_BYTES)
          .put(new byte[15]);
    }
    file.put((byte) 0x0D);
    for (List<String> row : layer.rows()) {
      file.put((byte) ' ');
      row.forEach(
          cell -> file.put((cell + " ".repeat(FIELD_BYTES)).getBytes(charset), 0, FIELD_BYTES));
    }
    return file.put((byte) 0x1A).array();
  }

  /** Polygons with heights, their holes written before their outlines. */
  public static byte[] shp(Layer layer) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(ByteBuffer.allocate(100).putInt(9994).array());
    for (int row = 0; row < layer.rows().size(); row++) {
      List<Coordinate[]> rings =
          new ArrayList<>(layer.polygons(row).stream().flatMap(List::stream).toList());
      Collections.reverse(rings);
      byte[] record = rings.isEmpty() ? new byte[4] : polygonWithHeights(rings);
      file.writeBytes(ByteBuffer.allocate(8).putInt(row + 1).putInt(record.length / 2).array());
      file.writeBytes(record);
    }
    return file.toByteArray();
  }

  private static byte[] polygonWithHeights(List<Coordinate[]> rings) {
    int points = rings.stream().mapToInt(ring -> ring.length).sum();
    ByteBuffer record =
        ByteBuffer.allocate(60 + 4 * rings.size() + 24 * points).order(ByteOrder.LITTLE_ENDIAN);
    record.putInt(15).put(new byte[32]).putInt(rings.size()).putInt(points);
    int start = 0;
    for (Coordinate[] ring : rings) {
      record.putInt(start);
      start += ring.length;
    }
    rings.stream()
        .flatMap(Arrays::stream)
        .forEach(point -> record.putDouble(point.x).putDouble(point.y));
    return record.array();
  }

  public static byte[] zip(Map<String, byte[]> members) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(member.getValue());
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return file.toByteArray();
  }

  public static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(file)) {
      gzip.write(bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return file.toByteArray();
  }

  public static Map<String, byte[]> shapefile(String stem, Layer layer) {
    return new TreeMap<>(Map.of(stem + ".shp", shp(layer), stem + ".dbf", dbf(layer, UTF_8)));
  }
}
