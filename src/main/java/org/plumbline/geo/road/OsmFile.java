package org.plumbline.geo.road;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Opens a road file, and screens it for GraphHopper, whose XML parser would follow entities. */
final class OsmFile {
  private static final String NOT_OSM = "it is not OpenStreetMap data";

  private OsmFile() {}

  static void screen(Path file) throws IOException {
    if (isPbf(file)) {
      return;
    }
    try (InputStream in = open(file)) {
      screenXml(in);
    }
    if (!isGzip(file) && !name(file).matches("(?s).*\\.(osm|xml|bz2)")) {
      throw new IOException("the name of an OpenStreetMap XML file must end in .osm");
    }
  }

  static boolean isPbf(Path file) throws IOException {
    String head = head(file);
    return head.startsWith("\0\0\0") && head.startsWith("OSMHeader", 6);
  }

  /** The bytes of an XML file, decompressed. */
  static InputStream open(Path file) throws IOException {
    boolean gzip = isGzip(file);
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      return gzip
          ? new GZIPInputStream(in)
          : name(file).endsWith(".bz2") ? new BZip2CompressorInputStream(in, true) : in;
    } catch (IOException fault) {
      in.close();
      throw fault;
    }
  }

  static XMLStreamReader xml(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return factory.createXMLStreamReader(in, "UTF-8");
  }

  private static boolean isGzip(Path file) throws IOException {
    return head(file).startsWith("\037\213");
  }

  private static String head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(16), StandardCharsets.ISO_8859_1);
    }
  }

  private static String name(Path file) {
    return file.getFileName().toString().toLowerCase(Locale.ROOT);
  }

  private static void screenXml(InputStream in) throws IOException {
    try {
      XMLStreamReader xml = xml(in);
      while (xml.next() != XMLStreamConstants.START_ELEMENT) {
        if (xml.getEventType() == XMLStreamConstants.DTD) {
          throw new IOException("it has a DOCTYPE, which could lead to other files");
        }
      }
      if (!xml.getLocalName().equals("osm")) {
        throw new IOException(NOT_OSM);
      }
    } catch (XMLStreamException fault) {
      throw new IOException(NOT_OSM, fault);
    }
  }
}
