package org.plumbline.format.geopackage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.format.InputException;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.InputLimits;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;

/**
 * Reads one table of a GeoPackage. SQLite sees only a copy, so it leaves nothing beside the file.
 */
public final class GeoPackageReader {
  public static final String MAGIC = "SQLite format 3\0";

  private static final int STEPS_IN_TICK = 1000;

  private final ByteSource source;
  private final Connection database;

  /** A view's query may never end, so its steps and output are limited by the file's size. */
  private final class Budget extends ProgressHandler {
    private long left;

    Budget(long fileBytes) {
      left = InputLimits.FREE_EXPANSION_BYTES + 20 * fileBytes;
    }

    @Override
    protected int progress() {
      left -= STEPS_IN_TICK;
      return left < 0 ? 1 : 0;
    }

    void spend(int bytes) {
      left -= bytes;
      if (left < 0) {
        throw endless(source);
      }
    }
  }

  private final Budget budget;

  private GeoPackageReader(ByteSource source, Connection database, long bytes) throws SQLException {
    this.source = source;
    this.database = database;
    budget = new Budget(bytes);
    ProgressHandler.setHandler(database, STEPS_IN_TICK, budget);
    database
        .unwrap(SQLiteConnection.class)
        .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, (int) Math.min(bytes, 1 << 28));
  }

  /** Changes that a running GIS has not yet written back are in a journal beside the file. */
  public static void refuseIfOpen(Path file, String name) {
    if (file.resolveSibling(file.getFileName() + "-wal").toFile().length() > 0) {
      throw new InputException(
          name
              + ": has changes that are still in "
              + name
              + "-wal. Open it in your GIS program, then close the program.");
    }
  }

  public static DataTable read(ByteSource source, ReadRequest request) throws IOException {
    return source.withCopy(copy -> read(copy, source, request));
  }

  private static DataTable read(Path copy, ByteSource source, ReadRequest request)
      throws IOException {
    SqliteLibrary.load(source.name());
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try (Connection database =
        config.createConnection("jdbc:sqlite:" + copy.toUri() + "?immutable=1")) {
      long bytes = Files.size(copy);
      return new GeoPackageReader(source, database, bytes).read(request, bytes);
    } catch (SQLException fault) {
      throw fault.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code
          ? endless(source)
          : source.damaged(
              "not a sound GeoPackage ("
                  + String.valueOf(fault.getMessage()).replaceFirst("^\\[\\w+] *", "")
                  + ")");
    }
  }

  private static InputException endless(ByteSource source) {
    return new InputException(
        source.name()
            + ": over the limit on the work of reading a view. Export the layer to a file of its own.");
  }

  private DataTable read(ReadRequest request, long bytes) throws SQLException {
    // SQLite would fill out a last page that is cut short with zeros.
    if (bytes % Long.parseLong(texts("PRAGMA page_size").get(0)) != 0) {
      throw source.damaged("it ends in the middle of a page");
    }
    // QGIS keeps its styles as if they were data.
    List<String> layers =
        texts(
            "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes', 'aspatial') AND table_name NOT IN ('layer_styles', 'qgis_projects') ORDER BY 1");
    String layer = layers.size() == 1 ? layers.get(0) : request.choose(source.name(), layers);
    if (!texts("SELECT * FROM pragma_quick_check(?) LIMIT 1", layer).equals(List.of("ok"))) {
      throw source.damaged("the table \"" + layer + "\" is broken");
    }
    DataTable table = new DataTable(source.name(), "feature");
    boolean spatial =
        !texts(
                "SELECT table_name FROM gpkg_contents WHERE data_type = 'features' AND table_name = ?",
                layer)
            .isEmpty();
    String geometry = spatial ? readGeometryColumn(layer, table) : "";
    try (Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT * FROM \"" + layer.replace("\"", "\"\"") + "\"")) {
      fill(table, rows, geometry);
    } catch (IllegalArgumentException fault) {
      throw source.damaged("in feature " + table.rows() + ", " + fault.getMessage());
    }
    return table;
  }

  /** Gives the table its coordinate system, and returns the name of its column of shapes. */
  private String readGeometryColumn(String layer, DataTable table) throws SQLException {
    String ofLayer =
        " FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE table_name = ? COLLATE NOCASE AND srs_id > 0";
    Optional<String> code =
        texts(
                "SELECT organization || ':' || organization_coordsys_id"
                    + ofLayer
                    + " AND upper(organization) IN ('EPSG', 'ESRI') AND organization_coordsys_id > 0",
                layer)
            .stream()
            .findFirst();
    texts("SELECT definition" + ofLayer, layer).stream()
        .map(String::strip)
        .filter(text -> text.endsWith("]") && !text.startsWith("LOCAL_CS"))
        .findFirst()
        .map(text -> code.map(known -> withAuthority(text, known)).orElse(text))
        .or(() -> code)
        .ifPresent(table::setCrs);
    return texts(
            "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
            layer)
        .stream()
        .findFirst()
        .orElseThrow(() -> source.damaged("the layer \"" + layer + "\" has no column of shapes"));
  }

  /**
   * The text defines the system. Its code serves for a datum's shift, or if the text is unusable.
   */
  private static String withAuthority(String text, String code) {
    return text.matches("(?is).*(AUTHORITY|ID)\\[[^\\[\\]]*]\\s*]")
        ? text
        : text.substring(0, text.length() - 1)
            + ",AUTHORITY[\""
            + code.replace(":", "\",\"")
            + "\"]]";
  }

  private void fill(DataTable table, ResultSet rows, String geometry) throws SQLException {
    List<String> names = new ArrayList<>();
    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
      names.add(rows.getMetaData().getColumnName(column));
    }
    while (rows.next()) {
      table.addRow();
      for (int column = 0; column < names.size(); column++) {
        Object value = rows.getObject(column + 1);
        budget.spend(
            value instanceof byte[] blob
                ? blob.length
                : value instanceof String text ? text.length() : 1);
        if (!names.get(column).equalsIgnoreCase(geometry)) {
          table.set(names.get(column), cell(value));
        } else if (value instanceof byte[] blob) {
          table.setShape(Wkb.ofGeoPackage(blob));
        } else if (value != null) {
          throw new IllegalArgumentException("the shape is not a shape");
        }
      }
    }
  }

  private static CellValue cell(@Nullable Object value) {
    if (value instanceof Double real) {
      return CellValue.ofNumber(real);
    }
    if (value instanceof Number whole) {
      return CellValue.ofNumber(BigDecimal.valueOf(whole.longValue()));
    }
    return value instanceof String text ? CellValue.ofText(text) : CellValue.BLANK;
  }

  private List<String> texts(String query, String... parameters) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(query)) {
      for (int index = 0; index < parameters.length; index++) {
        statement.setString(index + 1, parameters[index]);
      }
      List<String> texts = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          String text = Objects.requireNonNullElse(rows.getString(1), "");
          budget.spend(STEPS_IN_TICK + text.length());
          texts.add(text);
        }
      }
      return texts;
    }
  }
}
