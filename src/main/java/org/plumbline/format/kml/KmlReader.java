package org.plumbline.format.kml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.format.Formats;
import org.plumbline.format.InputException;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.Encoding;
import org.plumbline.format.source.InputLimits;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.ReaderNote;

/** Reads KML, a row for each placemark. Folders are its layers. No entity or link is followed. */
public final class KmlReader {
  private static final String INDEX = "doc.kml";
  private static final Set<String> CONTAINERS = Set.of("Document", "Folder");

  /** A document or folder. Its name may come after its contents. */
  private static final class Folder {
    private String name = "";
  }

  /** A placemark, and the folders around it from the innermost out. */
  private record Filed(Placemark placemark, List<Folder> folders) {
    String layer() {
      return names().findFirst().orElse("untitled");
    }

    Stream<String> names() {
      return folders.stream().map(folder -> folder.name).filter(name -> !name.isEmpty());
    }
  }

  private final ByteSource source;
  private final List<Filed> found = new ArrayList<>();
  private boolean linked;

  private KmlReader(ByteSource source) {
    this.source = source;
  }

  public static DataTable read(ByteSource source, ReadRequest request) throws IOException {
    KmlReader kml = new KmlReader(source);
    Encoding encoding = Encoding.of(source, request.encoding());
    try (PushbackReader in = new PushbackReader(encoding.open(source))) {
      skipBlanks(in);
      kml.scan(parser().createXMLStreamReader(in));
    } catch (XMLStreamException fault) {
      String line =
          fault.getLocation() == null ? "" : " at line " + fault.getLocation().getLineNumber();
      throw source.damaged(
          "not valid KML"
              + line
              + " ("
              + String.valueOf(fault.getMessage()).lines().findFirst().orElse("")
              + ")");
    } catch (IllegalArgumentException fault) {
      throw source.damaged("in placemark " + (kml.found.size() + 1) + ", " + fault.getMessage());
    }
    DataTable table = kml.tabulate(request);
    encoding.doubt().ifPresent(table::add);
    return table;
  }

  /** QGIS puts each layer of a KMZ in a file of its own, beside one that only links to them. */
  public static Map<String, ByteSource> withoutIndex(Map<String, ByteSource> members)
      throws IOException {
    ByteSource main = members.get(INDEX);
    Map<String, ByteSource> rest = new TreeMap<>(members);
    rest.remove(INDEX);
    if (main == null
        || rest.values().stream().noneMatch(member -> member.extension().equals("kml"))) {
      return members;
    }
    String opening = new String(main.head(InputLimits.DOCUMENT_BYTES), StandardCharsets.ISO_8859_1);
    return opening.contains("NetworkLink") && !opening.contains("Placemark") ? rest : members;
  }

  /** XML forbids space before its declaration, but files that were edited have it. */
  private static void skipBlanks(PushbackReader in) throws IOException {
    int letter = in.read();
    while (Character.isWhitespace(letter)) {
      letter = in.read();
    }
    in.unread(letter < 0 ? ' ' : letter);
  }

  private static XMLInputFactory parser() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // ArcGIS uses prefixes that it never declares.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, InputLimits.NESTING);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, InputLimits.DOCUMENT_BYTES);
    return factory;
  }

  private void scan(XMLStreamReader xml) throws XMLStreamException {
    Deque<String> open = new ArrayDeque<>(List.of(""));
    Deque<Folder> folders = new ArrayDeque<>();
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT && CONTAINERS.contains(open.pop())) {
        folders.pop();
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        String tag = XmlElement.tag(xml);
        linked |= tag.equals("NetworkLink");
        if (tag.equals("Placemark")) {
          found.add(new Filed(Placemark.of(XmlElement.read(xml)), List.copyOf(folders)));
        } else if (tag.equals("name") && CONTAINERS.contains(open.element())) {
          folders.element().name = CellText.tidy(XmlElement.read(xml).text());
        } else {
          open.push(tag);
          if (CONTAINERS.contains(tag)) {
            folders.push(new Folder());
          }
        }
      }
    }
  }

  private DataTable tabulate(ReadRequest request) {
    if (found.isEmpty()) {
      throw new InputException(
          source.name()
              + (linked
                  ? ": holds only a link to a map elsewhere, which Plumbline does not follow. Export it again, with \"Keep data up to date with network link\" turned off."
                  : ": holds no placemarks. Export the map again with its layers turned on."));
    }
    DataTable table = new DataTable(source.name(), "placemark");
    table.setCrs(Formats.WGS_84);
    Predicate<Filed> wanted = layer(request);
    boolean mixed = found.stream().filter(wanted).map(Filed::layer).distinct().count() > 1;
    for (int index = 0; index < found.size(); index++) {
      Filed filed = found.get(index);
      if (wanted.test(filed)) {
        table.addRow(index + 1);
        Map<String, String> cells = new LinkedHashMap<>(filed.placemark().attributes());
        if (mixed) {
          cells.putIfAbsent("folder", filed.layer());
        }
        cells.forEach((column, text) -> table.set(column, CellValue.ofText(text)));
        table.setShape(filed.placemark().shape());
      }
    }
    if (linked) {
      table.add(ReaderNote.of("links-not-followed", source.name()));
    }
    return table;
  }

  /** Folders that hold one area each are not layers: some programs give each zone its own. */
  private Predicate<Filed> layer(ReadRequest request) {
    List<String> layers = found.stream().map(Filed::layer).distinct().toList();
    List<String> ofAreas =
        found.stream()
            .filter(filed -> filed.placemark().shape().getDimension() == 2)
            .map(Filed::layer)
            .toList();
    boolean folderForEach =
        ofAreas.size() == layers.size() && Set.copyOf(ofAreas).size() == layers.size();
    if (layers.size() == 1 || (request.layer().isEmpty() && folderForEach)) {
      return filed -> true;
    }
    List<String> choices =
        request.layer().isEmpty()
            ? layers
            : Stream.concat(layers.stream(), found.stream().flatMap(Filed::names))
                .distinct()
                .toList();
    String chosen = request.choose(source.name(), choices);
    // A folder that only holds others stands for all that is in them.
    return layers.contains(chosen)
        ? filed -> filed.layer().equals(chosen)
        : filed -> filed.names().anyMatch(chosen::equals);
  }
}
