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

/** Screens a road file before GraphHopper reads it, since its XML parser would follow entities. */
final class OsmFile {
  private static final String NOT_OSM = "it is not OpenStreetMap data";

  private OsmFile() {}

  static void screen(Path file) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(16);
      String head = new String(in.readNBytes(16), StandardCharsets.ISO_8859_1);
      in.reset();
      String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
      if (head.startsWith("\0\0\0") && head.startsWith("OSMHeader", 6)) {
        return;
      }
      if (head.startsWith("\037\213")) {
        screenXml(new GZIPInputStream(in));
      } else if (name.endsWith(".bz2")) {
        screenXml(new BZip2CompressorInputStream(in, true));
      } else {
        screenXml(in);
        if (!name.endsWith(".osm") && !name.endsWith(".xml")) {
          throw new IOException("the name of an OpenStreetMap XML file must end in .osm");
        }
      }
    }
  }

  private static void screenXml(InputStream in) throws IOException {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(in, "UTF-8");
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
