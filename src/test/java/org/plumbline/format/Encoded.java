package org.plumbline.format;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import org.plumbline.format.source.Encoding;

/** Each way of saving a layer, with the name that its file would have. */
@SuppressWarnings("ImmutableEnumChecker") // The encoders hold no state.
enum Encoded {
  CSV("a.csv", layer -> TextEncoders.delimited(layer, ",").getBytes(UTF_8)),
  SEMICOLONS("a.csv", layer -> TextEncoders.delimited(layer, ";").getBytes(Encoding.WINDOWS)),
  PIPES("a.txt", layer -> ("\uFEFF" + TextEncoders.delimited(layer, "|")).getBytes(UTF_8)),
  TABS("a.txt", layer -> TextEncoders.delimited(layer, "\t").getBytes(UTF_16LE)),
  GZIP(
      "a.csv.gz", layer -> BinaryEncoders.gzip(TextEncoders.delimited(layer, ",").getBytes(UTF_8))),
  DBF("a.dbf", layer -> BinaryEncoders.dbf(layer, Encoding.WINDOWS)),
  XLSX("a.xlsx", layer -> new Workbook().sheet("a", "visible", layer.withHeader()).bytes()),
  GRAPH("a.json", layer -> TextEncoders.dualGraph(layer).getBytes(UTF_8)),
  GEOJSON("a.geojson", layer -> TextEncoders.geoJson(layer).getBytes(UTF_8)),
  TOPOJSON("a.topojson", layer -> TextEncoders.topoJson(layer).getBytes(UTF_8)),
  KML("a.kml", layer -> KmlEncoders.myMaps(layer).getBytes(UTF_8)),
  KML_BALLOONS("a.kml", layer -> KmlEncoders.arcGis(layer).getBytes(UTF_8)),
  GEOPACKAGE("a.gpkg", layer -> new GeoPackage().layer("a", layer).bytes()),
  SHAPEFILE("a.zip", layer -> BinaryEncoders.zip(BinaryEncoders.shapefile("maps/a", layer)));

  final String file;
  private final Function<Layer, byte[]> encoder;

  Encoded(String file, Function<Layer, byte[]> encoder) {
    this.file = file;
    this.encoder = encoder;
  }

  byte[] bytes(Layer layer) {
    return encoder.apply(layer);
  }

  boolean hasShapes() {
    return compareTo(GEOJSON) >= 0;
  }
}
