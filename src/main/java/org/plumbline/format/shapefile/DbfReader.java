package org.plumbline.format.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.Encoding;
import org.plumbline.format.source.InputLimits;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.source.TextFile;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberParser;
import org.plumbline.format.table.ReaderNote;

/** Reads a dBASE table, alone or as the attributes of a shapefile. */
public final class DbfReader {
  private static final int BLOCK = 32;
  private static final byte END_OF_FIELDS = 0x0D;

  private record Field(char type, int offset, int length) {}

  /** Gives the shape that goes with each record in turn. */
  @FunctionalInterface
  public interface ShapeFeed {
    Geometry next() throws IOException;
  }

  private final ByteSource source;
  private final DataTable table;
  private final List<Field> fields = new ArrayList<>();
  private Optional<Charset> declared;
  private boolean guessed;

  /** {@code sidecars} are keyed by their extension. */
  public DbfReader(
      ByteSource source, String tableName, Map<String, ByteSource> sidecars, ReadRequest request)
      throws IOException {
    this.source = source;
    this.table = new DataTable(tableName, "record");
    ByteSource codePage = sidecars.get("cpg");
    this.declared =
        codePage == null || request.encoding().isPresent()
            ? request.encoding()
            : CellText.charset(TextFile.read(codePage).text());
  }

  /** How many records its header declares, with the deleted ones. */
  int records() throws IOException {
    try (InputStream in = source.open()) {
      return ByteBuffer.wrap(take(in, BLOCK)).order(ByteOrder.LITTLE_ENDIAN).getInt(4);
    }
  }

  public DataTable read(ShapeFeed shapes) throws IOException {
    try (InputStream in = source.open()) {
      ByteBuffer header = ByteBuffer.wrap(take(in, BLOCK)).order(ByteOrder.LITTLE_ENDIAN);
      long records = Integer.toUnsignedLong(header.getInt(4));
      if (records > InputLimits.ROWS) {
        throw InputLimits.exceeded(source.name(), "rows", InputLimits.ROWS);
      }
      declared = declared.or(() -> languageDriver(header.get(29)));
      int recordBytes = Short.toUnsignedInt(header.getShort(10));
      readFields(
          take(in, Math.max(0, Short.toUnsignedInt(header.getShort(8)) - BLOCK)), recordBytes);
      for (int number = 1; number <= records; number++) {
        byte[] record = take(in, recordBytes);
        Geometry shape = shapes.next();
        if (record[0] != '*') {
          table.addRow(number);
          table.setShape(shape);
          for (int column = 0; column < fields.size(); column++) {
            table.set(column, cell(record, fields.get(column)));
          }
        }
      }
      if (in.readNBytes(recordBytes + 1).length > recordBytes) {
        throw source.damaged("it holds more records than its header says");
      }
    }
    if (guessed) {
      table.add(ReaderNote.of("encoding-guessed", source.name()));
    }
    return table;
  }

  private void readFields(byte[] descriptors, int recordBytes) {
    int offset = 1;
    for (int at = 0;
        at + BLOCK <= descriptors.length && descriptors[at] != END_OF_FIELDS;
        at += BLOCK) {
      int nameLength = 0;
      while (nameLength < 11 && descriptors[at + nameLength] != 0) {
        nameLength++;
      }
      table.addColumn(decode(descriptors, at, nameLength));
      int length = Byte.toUnsignedInt(descriptors[at + 16]);
      fields.add(new Field((char) descriptors[at + 11], offset, length));
      offset += length;
    }
    if (fields.isEmpty() || offset != recordBytes) {
      throw source.damaged("its fields do not add up to its records' length");
    }
  }

  private CellValue cell(byte[] record, Field field) {
    if (field.type() == 'I' && field.length() == Integer.BYTES) {
      return CellValue.ofNumber(
          ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN).getInt(field.offset()));
    }
    if (field.type() == 'B' && field.length() == Double.BYTES) {
      return CellValue.ofNumber(
          ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN).getDouble(field.offset()));
    }
    CellValue text = CellValue.ofText(decode(record, field.offset(), field.length()));
    if ((field.type() != 'N' && field.type() != 'F') || text.isBlank()) {
      return text;
    }
    if (NumberParser.isDigits(text.text())) {
      return new CellValue(text.text(), true);
    }
    try {
      return CellValue.ofNumber(new BigDecimal(text.text().replace(',', '.')));
    } catch (NumberFormatException notNumber) {
      // A number field is filled with asterisks where it has no value.
      return text.text().startsWith("*") ? CellValue.BLANK : text;
    }
  }

  private String decode(byte[] bytes, int offset, int length) {
    String utf8 = new String(bytes, offset, length, StandardCharsets.UTF_8);
    if (utf8.length() == length && utf8.indexOf(0xFFFD) < 0) {
      return utf8;
    }
    if (declared.isPresent() && !declared.get().equals(StandardCharsets.UTF_8)) {
      return new String(bytes, offset, length, declared.get());
    }
    if (utf8.indexOf(0xFFFD) < 0) {
      return utf8;
    }
    guessed = true;
    return new String(bytes, offset, length, Encoding.WINDOWS);
  }

  private byte[] take(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw source.damaged("it ends before its last record");
    }
    return bytes;
  }

  /** The Western marks are left out, since writers put them on UTF-8 too. */
  private static Optional<Charset> languageDriver(byte mark) {
    return switch (Byte.toUnsignedInt(mark)) {
      case 0x01 -> CellText.charset("437");
      case 0x02 -> CellText.charset("850");
      case 0xC8 -> CellText.charset("1250");
      case 0xC9 -> CellText.charset("1251");
      default -> Optional.empty();
    };
  }
}
