package org.plumbline.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.format.geometry.GeometryBuilder;
import org.plumbline.format.geopackage.GeoPackageReader;
import org.plumbline.format.json.JsonReader;
import org.plumbline.format.kml.KmlReader;
import org.plumbline.format.shapefile.DbfReader;
import org.plumbline.format.shapefile.ShapefileReader;
import org.plumbline.format.sheet.DelimitedReader;
import org.plumbline.format.sheet.XlsxReader;
import org.plumbline.format.source.Archives;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.source.SeveralLayers;
import org.plumbline.format.source.TextFile;
import org.plumbline.format.source.UnsupportedFormats;
import org.plumbline.format.source.ZipContents;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.totals.TotalRows;

/** Picks the reader for a file, by what its first bytes say and then by its name. */
public final class Formats {
  /** What a format declares when it holds longitude and latitude by definition. */
  public static final String WGS_84 = "EPSG:4326";

  public static final String KNOWN =
      "CSV, xlsx, dbf, shapefile, GeoJSON, TopoJSON, GeoPackage, KML and dual-graph JSON, plain, zipped or gzipped";

  /** Work on a file that may fail to be read. */
  @FunctionalInterface
  private interface Reading<T> {
    T from(ByteSource source) throws IOException;
  }

  private Formats() {}

  /** Reads a data file, which messages call {@code name}. */
  public static DataTable read(Path file, String name, ReadRequest request) {
    DataTable table = guarded(file, name, source -> readFile(file, source, request));
    if (!table.hasShapes() && table.links().isEmpty()) {
      TotalRows.leaveOut(table, request);
    }
    return table;
  }

  /** Reads every layer of a data file, by its name. The only layer of a file has no name. */
  public static Map<String, DataTable> readLayers(Path file, String name) {
    try {
      return Map.of("", read(file, name, ReadRequest.ANY));
    } catch (InputException fault) {
      if (!(fault.getCause() instanceof SeveralLayers several)) {
        throw fault;
      }
      Map<String, DataTable> layers = new LinkedHashMap<>();
      for (String layer : several.names()) {
        layers.put(
            layer,
            read(
                file,
                name,
                new ReadRequest(Optional.of(layer), Optional.empty(), Optional.empty())));
      }
      return layers;
    }
  }

  /** Reads a short text file in whatever encoding it has. */
  public static TextFile document(Path file, String name) {
    return guarded(file, name, TextFile::read);
  }

  /** Refuses a file that is too large to read, before any time is spent on it. */
  public static void checkSize(Path file, String name) {
    guarded(file, name, source -> source);
  }

  /** The files that belong with a shapefile or a dBASE table. */
  public static List<Path> sidecars(Path file) {
    String name = file.getFileName().toString();
    List<String> extensions =
        switch (ByteSource.extension(name)) {
          case "shp" -> ShapefileReader.SIDECARS;
          case "dbf" -> List.of("cpg");
          default -> List.of();
        };
    return extensions.stream()
        .flatMap(
            extension ->
                Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                    .map(spelling -> file.resolveSibling(ByteSource.stem(name) + "." + spelling))
                    .filter(Files::isRegularFile)
                    .limit(1))
        .toList();
  }

  private static <T> T guarded(Path file, String name, Reading<T> reading) {
    try {
      return reading.from(ByteSource.of(file, name));
    } catch (CharacterCodingException fault) {
      throw new InputException(
          name + ": its text is cut short, or is not all in one encoding. Save it again as UTF-8.",
          fault);
    } catch (AccessDeniedException fault) {
      throw new InputException(
          name + ": you may not read this file. Change its permissions.", fault);
    } catch (IOException | UncheckedIOException fault) {
      throw new InputException(
          "%s: cannot be read (%s). If it is damaged or cut short, download or export it again."
              .formatted(name, Objects.requireNonNullElse(fault.getMessage(), "it ends early")),
          fault);
    }
  }

  private static DataTable readFile(Path file, ByteSource source, ReadRequest request)
      throws IOException {
    String magic = magic(source);
    if (magic.startsWith("PK\3\4")) {
      Map<String, ByteSource> members = Archives.unzip(file, source.name());
      return XlsxReader.isWorkbook(members.keySet())
          ? XlsxReader.read(file, members, source, request)
          : readZip(new ZipContents(source, members), request);
    }
    if (magic.equals(GeoPackageReader.MAGIC)) {
      GeoPackageReader.refuseIfOpen(file, source.name());
    }
    Map<String, ByteSource> sidecars = new HashMap<>();
    for (Path sidecar : sidecars(file)) {
      String extension = ByteSource.extension(sidecar.toString());
      sidecars.put(
          extension, ByteSource.of(sidecar, ByteSource.stem(source.name()) + "." + extension));
    }
    boolean gzipped = magic.startsWith("\u001f\u008b");
    return readPlain(
        gzipped ? Archives.gunzip(source, Files.size(file)) : source, sidecars, request);
  }

  private static DataTable readZip(ZipContents zip, ReadRequest request) throws IOException {
    String chosen = zip.choose(request);
    return readPlain(zip.member(chosen), zip.sidecars(chosen), request);
  }

  private static DataTable readPlain(
      ByteSource source, Map<String, ByteSource> sidecars, ReadRequest request) throws IOException {
    UnsupportedFormats.refuse(source);
    return switch (source.extension()) {
      case "shp" -> ShapefileReader.read(source, sidecars, request);
      case "dbf" ->
          new DbfReader(source, source.name(), sidecars, request).read(() -> GeometryBuilder.NONE);
      case "xlsx" -> source.withCopy(copy -> readWorkbook(copy, source, request));
      case "gpkg" -> GeoPackageReader.read(source, request);
      case "kml", "kmz" -> KmlReader.read(source, request);
      case "json", "geojson", "topojson", "geojsons", "geojsonl" ->
          JsonReader.read(source, request);
      default ->
          JsonReader.isJson(source)
              ? JsonReader.read(source, request)
              : DelimitedReader.read(source, request);
    };
  }

  /** A workbook inside an archive, or a text table that was given a workbook's name. */
  private static DataTable readWorkbook(Path copy, ByteSource source, ReadRequest request)
      throws IOException {
    if (!magic(source).startsWith("PK")) {
      return DelimitedReader.read(source, request);
    }
    return XlsxReader.read(copy, Archives.unzip(copy, source.name()), source, request);
  }

  private static String magic(ByteSource source) throws IOException {
    return new String(source.head(16), StandardCharsets.ISO_8859_1);
  }
}
