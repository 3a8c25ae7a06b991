package org.plumbline.geo.road;

import com.ctc.wstx.stax.WstxOutputFactory;
import com.graphhopper.coll.GHLongHashSet;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * A road file in the order that GraphHopper needs: nodes, then ways, each once.
 *
 * <p>Overpass may put ways first, repeat an element, or give coordinates inside the ways. Such a
 * file is copied in order to a temporary one, without its relations, which routes do not use.
 *
 * @param isCopy whether closing deletes the file
 */
record OrderedOsm(Path file, boolean isCopy) implements Closeable {
  private static final List<String> ORDER = List.of("node", "way", "relation");

  static OrderedOsm of(Path osm) throws IOException {
    try {
      return OsmFile.isPbf(osm) || isOrdered(osm) ? new OrderedOsm(osm, false) : copy(osm);
    } catch (XMLStreamException fault) {
      throw new IOException(fault);
    }
  }

  @Override
  public void close() throws IOException {
    if (isCopy) {
      Files.deleteIfExists(file);
    }
  }

  /** Ids that ascend cannot repeat. */
  private static boolean isOrdered(Path osm) throws IOException, XMLStreamException {
    try (InputStream in = OsmFile.open(osm)) {
      XMLStreamReader xml = OsmFile.xml(in);
      int lastKind = -1;
      long lastId = 0;
      while (nextElement(xml)) {
        int kind = ORDER.indexOf(xml.getLocalName());
        if (kind >= 0) {
          long id = number(xml, "id");
          if (kind < lastKind || (kind == lastKind && id <= lastId)) {
            return false;
          }
          lastKind = kind;
          lastId = id;
        } else if (isNodeInWay(xml)) {
          return false;
        }
      }
      return true;
    }
  }

  private static OrderedOsm copy(Path osm) throws IOException, XMLStreamException {
    OrderedOsm copy = new OrderedOsm(Files.createTempFile("plumbline-roads", ".osm"), true);
    try (OutputStream bytes = Files.newOutputStream(copy.file())) {
      XMLStreamWriter out = new WstxOutputFactory().createXMLStreamWriter(bytes, "UTF-8");
      out.writeStartDocument();
      out.writeStartElement("osm");
      GHLongHashSet nodes = new GHLongHashSet();
      copyElements(osm, "node", nodes, out);
      copyNodesInWays(osm, nodes, out);
      copyElements(osm, "way", new GHLongHashSet(), out);
      out.writeEndDocument();
      out.close();
      return copy;
    } catch (IOException | XMLStreamException | RuntimeException fault) {
      copy.close();
      throw fault;
    }
  }

  /** Of elements with one id the first is kept, since Overpass gives tags before bare outlines. */
  private static void copyElements(Path osm, String name, GHLongHashSet seen, XMLStreamWriter out)
      throws IOException, XMLStreamException {
    try (InputStream in = OsmFile.open(osm)) {
      XMLStreamReader xml = OsmFile.xml(in);
      while (nextElement(xml)) {
        if (xml.getLocalName().equals(name) && seen.add(number(xml, "id"))) {
          copyElement(xml, out);
        }
      }
    }
  }

  private static void copyElement(XMLStreamReader xml, XMLStreamWriter out)
      throws XMLStreamException {
    int depth = 0;
    do {
      if (xml.isStartElement()) {
        depth++;
        out.writeStartElement(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          out.writeAttribute(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
      } else if (xml.isEndElement()) {
        depth--;
        out.writeEndElement();
      }
    } while (depth > 0 && xml.next() != XMLStreamConstants.END_DOCUMENT);
  }

  private static void copyNodesInWays(Path osm, GHLongHashSet seen, XMLStreamWriter out)
      throws IOException, XMLStreamException {
    try (InputStream in = OsmFile.open(osm)) {
      XMLStreamReader xml = OsmFile.xml(in);
      while (nextElement(xml)) {
        if (isNodeInWay(xml) && seen.add(number(xml, "ref"))) {
          out.writeEmptyElement("node");
          out.writeAttribute("id", xml.getAttributeValue(null, "ref"));
          out.writeAttribute("lat", xml.getAttributeValue(null, "lat"));
          out.writeAttribute("lon", xml.getAttributeValue(null, "lon"));
        }
      }
    }
  }

  private static boolean isNodeInWay(XMLStreamReader xml) {
    return xml.getLocalName().equals("nd")
        && Stream.of("lat", "lon", "ref")
            .allMatch(name -> xml.getAttributeValue(null, name) != null);
  }

  private static long number(XMLStreamReader xml, String attribute) {
    return Long.parseLong(xml.getAttributeValue(null, attribute));
  }

  private static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }
}
