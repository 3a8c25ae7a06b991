package org.plumbline.format;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConnection;

/** Builds a GeoPackage, with JTS's writer for the shapes. */
public final class GeoPackage {
  private final StringBuilder script =
      new StringBuilder(
          """
          PRAGMA page_size = 512;
          CREATE TABLE gpkg_contents (table_name TEXT, data_type TEXT);
          CREATE TABLE gpkg_geometry_columns (table_name TEXT, column_name TEXT, srs_id INTEGER);
          CREATE TABLE gpkg_spatial_ref_sys (srs_id INTEGER, organization TEXT, organization_coordsys_id INTEGER, definition TEXT);
          INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', 4326, 'undefined');
          """);

  /** Rows take turns at each byte order, with and without heights and an envelope. */
  public GeoPackage layer(String name, Layer layer) {
    features(name, "'" + String.join("' TEXT, '", layer.header()) + "' TEXT");
    for (int row = 0; row < layer.rows().size(); row++) {
      WKBWriter writer =
          new WKBWriter(
              2 + row / 2 % 2,
              row % 2 == 0 ? ByteOrderValues.BIG_ENDIAN : ByteOrderValues.LITTLE_ENDIAN);
      String cells =
          layer.rows().get(row).stream()
              .map(cell -> "'" + cell.replace("'", "''") + "'")
              .collect(Collectors.joining(", "));
      sql(
          "INSERT INTO '%s' VALUES (%s, %s)"
              .formatted(name, blob(writer.write(layer.shapes().get(row)), row % 3 == 0), cells));
    }
    return this;
  }

  public GeoPackage features(String name, String columns) {
    return sql("CREATE TABLE '%s' (geom BLOB, %s)".formatted(name, columns))
        .sql("INSERT INTO gpkg_contents VALUES ('%s', 'features')".formatted(name))
        .sql("INSERT INTO gpkg_geometry_columns VALUES ('%s', 'geom', 7)".formatted(name));
  }

  public static String blob(byte[] wkb, boolean envelope) {
    int start = envelope ? 40 : 8;
    ByteBuffer blob =
        ByteBuffer.allocate(start + wkb.length)
            .put(new byte[] {'G', 'P', 0, (byte) (envelope ? 2 : 0)})
            .putInt(7)
            .put(start, wkb);
    return "x'" + HexFormat.of().formatHex(blob.array()) + "'";
  }

  public GeoPackage sql(String statement) {
    script.append(statement).append(";\n");
    return this;
  }

  public byte[] bytes() {
    try (Connection database = DriverManager.getConnection("jdbc:sqlite::memory:");
        Statement statement = database.createStatement()) {
      statement.executeUpdate(script.toString());
      return database.unwrap(SQLiteConnection.class).serialize("main");
    } catch (SQLException fault) {
      throw new IllegalStateException(fault);
    }
  }
}
