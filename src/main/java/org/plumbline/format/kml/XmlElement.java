package org.plumbline.format.kml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.format.source.InputLimits;

/**
 * A small part of an XML document, read whole.
 *
 * @param name its {@code name} attribute, or the empty string
 */
record XmlElement(String tag, String name, String text, List<XmlElement> children) {
  /** Reads from the start tag at which the parser stands to its end tag. */
  static XmlElement read(XMLStreamReader xml) throws XMLStreamException {
    String tag = tag(xml);
    String name = Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "");
    StringBuilder text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(read(xml));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
      if (text.length() > InputLimits.DOCUMENT_BYTES) {
        throw new XMLStreamException("one value is over the limit on length", xml.getLocation());
      }
    }
    return new XmlElement(tag, name, text.toString(), children);
  }

  /** Without its prefix. */
  static String tag(XMLStreamReader xml) {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  /** The elements with this tag at any depth below, in order. */
  Stream<XmlElement> all(String wanted) {
    return children.stream()
        .flatMap(child -> child.tag.equals(wanted) ? Stream.of(child) : child.all(wanted));
  }

  /** The text of the first child with this tag, or the empty string. */
  String text(String wanted) {
    return children.stream()
        .filter(child -> child.tag.equals(wanted))
        .map(XmlElement::text)
        .findFirst()
        .orElse("");
  }
}
