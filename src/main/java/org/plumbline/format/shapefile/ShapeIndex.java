package org.plumbline.format.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.InputLimits;

/**
 * A shapefile's .shx, which says where each record's shape is. An editor that changes a shape in
 * place leaves a gap, or moves it to the end of the .shp, and only the index shows that.
 */
final class ShapeIndex {
  static final int HEADER_BYTES = 100;
  static final int RECORD_HEADER_BYTES = 8;

  /** The place of a record, counted from 0. Its offset and its content's length are in bytes. */
  record Entry(int record, long offset, long length) {}

  private ShapeIndex() {}

  /**
   * The entries in the order of the .shp; none if the index does not fit it, as when it is stale.
   */
  static List<Entry> read(ByteSource shx, ByteSource shp) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (InputStream in = shx.open()) {
      in.readNBytes(HEADER_BYTES);
      for (byte[] bytes = in.readNBytes(8);
          bytes.length == 8 && entries.size() <= InputLimits.ROWS;
          bytes = in.readNBytes(8)) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        entries.add(new Entry(entries.size(), bytes(words.getInt()), bytes(words.getInt())));
      }
    }
    entries.sort(Comparator.comparingLong(Entry::offset));
    return fits(entries, shp) ? entries : List.of();
  }

  private static boolean fits(List<Entry> entries, ByteSource shp) throws IOException {
    try (InputStream in = shp.open()) {
      long position = 0;
      for (Entry entry : entries) {
        if (entry.offset() < Math.max(position, HEADER_BYTES)) {
          return false;
        }
        in.skipNBytes(entry.offset() - position);
        byte[] header = in.readNBytes(RECORD_HEADER_BYTES);
        if (header.length < RECORD_HEADER_BYTES
            || bytes(ByteBuffer.wrap(header).getInt(4)) != entry.length()) {
          return false;
        }
        in.skipNBytes(entry.length());
        position = entry.offset() + RECORD_HEADER_BYTES + entry.length();
      }
      return true;
    } catch (EOFException beyondTheEnd) {
      return false;
    }
  }

  private static long bytes(int words) {
    return 2 * Integer.toUnsignedLong(words);
  }
}
