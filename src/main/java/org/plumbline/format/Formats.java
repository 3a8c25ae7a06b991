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

/** Picks the reader for a file, by what its first bytes say and then by its name. */
public final class Formats {
  /** What a format declares when it holds longitude and latitude by definition. */
  public static final String WGS_84 = "EPSG:4326";

  static final String KNOWN =
      "CSV, xlsx, dbf, shapefile, GeoJSON, TopoJSON, GeoPackage, KML and dual-graph JSON, plain, zipped or gzipped";

  /** Work on a file that may fail to be read. */
  @FunctionalInterface
  private interface Reading<T> {
    T from(Source source) throws IOException;
  }

  private Formats() {}

  /** Reads a data file, which messages call {@code name}. */
  public static Table read(Path file, String name, Request request) {
    return guarded(file, name, source -> readFile(file, source, request));
  }

  /** Reads every layer of a data file, by its name. The only layer of a file has no name. */
  public static Map<String, Table> readLayers(Path file, String name) {
    try {
      return Map.of("", read(file, name, Request.ANY));
    } catch (InputException fault) {
      if (!(fault.getCause() instanceof SeveralLayers several)) {
        throw fault;
      }
      Map<String, Table> layers = new LinkedHashMap<>();
      for (String layer : several.names()) {
        layers.put(
            layer,
            read(file, name, new Request(Optional.of(layer), Optional.empty(), Optional.empty())));
      }
      return layers;
    }
  }

  /** Reads a short text file in whatever encoding it has. */
  public static Document document(Path file, String name) {
    return guarded(file, name, Document::read);
  }

  /** Refuses a file that is too large to read, before any time is spent on it. */
  public static void checkSize(Path file, String name) {
    guarded(file, name, source -> source);
  }

  /** The files that belong with a shapefile or a dBASE table. */
  public static List<Path> sidecars(Path file) {
    String name = file.getFileName().toString();
    List<String> extensions =
        switch (Source.extension(name)) {
          case "shp" -> ShapefileReader.SIDECARS;
          case "dbf" -> List.of("cpg");
          default -> List.of();
        };
    return extensions.stream()
        .flatMap(
            extension ->
                Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                    .map(spelling -> file.resolveSibling(Source.stem(name) + "." + spelling))
                    .filter(Files::isRegularFile)
                    .limit(1))
        .toList();
  }

  private static <T> T guarded(Path file, String name, Reading<T> reading) {
    try {
      return reading.from(Source.of(file, name));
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

  private static Table readFile(Path file, Source source, Request request) throws IOException {
    String magic = magic(source);
    if (magic.startsWith("PK\3\4")) {
      Map<String, Source> members = Archives.unzip(file, source.name());
      return XlsxReader.isWorkbook(members.keySet())
          ? XlsxReader.read(file, source, request)
          : readZip(new ZipContents(source, members), request);
    }
    if (magic.equals(GeoPackageReader.MAGIC)) {
      GeoPackageReader.refuseIfOpen(file, source.name());
    }
    Map<String, Source> sidecars = new HashMap<>();
    for (Path sidecar : sidecars(file)) {
      String extension = Source.extension(sidecar.toString());
      sidecars.put(extension, Source.of(sidecar, Source.stem(source.name()) + "." + extension));
    }
    boolean gzipped = magic.startsWith("\u001f\u008b");
    return readPlain(
        gzipped ? Archives.gunzip(source, Files.size(file)) : source, sidecars, request);
  }

  private static Table readZip(ZipContents zip, Request request) throws IOException {
    String chosen = zip.choose(request);
    return readPlain(zip.member(chosen), zip.sidecars(chosen), request);
  }

  private static Table readPlain(Source source, Map<String, Source> sidecars, Request request)
      throws IOException {
    Lookalikes.refuse(source);
    return switch (source.extension()) {
      case "shp" -> ShapefileReader.read(source, sidecars, request);
      case "dbf" -> new DbfReader(source, source.name(), sidecars, request).read(() -> Shapes.NONE);
      case "xlsx" -> source.withCopy(copy -> readWorkbook(copy, source, request));
      case "gpkg" -> GeoPackageReader.read(source, request);
      case "kml", "kmz" -> KmlReader.read(source, request);
      case "json", "geojson", "topojson" -> JsonReader.read(source, request);
      default ->
          JsonReader.isJson(source)
              ? JsonReader.read(source, request)
              : DelimitedReader.read(source, request);
    };
  }

  /** A workbook inside an archive, or a text table that was given a workbook's name. */
  private static Table readWorkbook(Path copy, Source source, Request request) throws IOException {
    if (!magic(source).startsWith("PK")) {
      return DelimitedReader.read(source, request);
    }
    Archives.unzip(copy, source.name());
    return XlsxReader.read(copy, source, request);
  }

  private static String magic(Source source) throws IOException {
    return new String(source.head(16), StandardCharsets.ISO_8859_1);
  }
}
