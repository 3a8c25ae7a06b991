package org.plumbline.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.FilterReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.format.InputException;
import org.plumbline.format.sheet.SheetLayout;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.Encoding;
import org.plumbline.format.source.InputLimits;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;

/**
 * Reads JSON, and tells by its members what it is: GeoJSON or Esri features, a dual graph,
 * TopoJSON, a Districtr plan or a list of records. The long lists are read one item at a time.
 */
public final class JsonReader {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(
                  JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                  JsonReadFeature.ALLOW_TRAILING_COMMA,
                  JsonReadFeature.ALLOW_JAVA_COMMENTS)
              .enable(
                  StreamReadFeature.STRICT_DUPLICATE_DETECTION,
                  StreamReadFeature.USE_FAST_DOUBLE_PARSER)
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(InputLimits.NESTING)
                      .maxStringLength(InputLimits.ROW_CHARACTERS)
                      .build())
              .build());

  private static final Pattern OPENING =
      Pattern.compile("\\uFEFF?[\\s\\x1E]*+(\\[\\s*+)?[{\\[]\\s*+\"");

  private static final char RECORD_SEPARATOR = 0x1E;

  private final List<Coordinate[]> arcs = new ArrayList<>();
  private final ServerPaging paging = new ServerPaging();
  private final JsonParser parser;
  private final DataTable table;
  private final DualGraph graph;

  private JsonReader(JsonParser parser, DataTable table) {
    this.parser = parser;
    this.table = table;
    this.graph = new DualGraph(table);
  }

  public static boolean isJson(ByteSource source) throws IOException {
    return OPENING.matcher(new String(source.head(64), StandardCharsets.UTF_8)).lookingAt();
  }

  public static DataTable read(ByteSource source, ReadRequest request) throws IOException {
    Encoding encoding = Encoding.of(source, request.encoding());
    DataTable table = new DataTable(source.name(), "item");
    encoding.doubt().ifPresent(table::add);
    try (JsonParser parser = open(source, encoding)) {
      checkLists(source, encoding);
      new JsonReader(parser, table).readDocuments(request);
    } catch (StreamConstraintsException fault) {
      throw new InputException(
          "%s: over the limit of %s levels of nesting, or on the length of one value. Check that this is the right file."
              .formatted(source.name(), InputLimits.NESTING),
          fault);
    } catch (JsonProcessingException fault) {
      String line =
          fault.getLocation() == null ? "" : " at line " + fault.getLocation().getLineNr();
      throw source.damaged(
          "not valid JSON"
              + line
              + " ("
              + fault.getOriginalMessage().replaceFirst("(?s) \\(start marker.*", "")
              + ")");
    } catch (IllegalArgumentException fault) {
      throw source.damaged("in item " + table.rows() + ", " + fault.getMessage());
    }
    return table;
  }

  /** A JSON text sequence (RFC 7464) has a record separator before each document. */
  private static JsonParser open(ByteSource source, Encoding encoding) throws IOException {
    return MAPPER.createParser(
        new FilterReader(encoding.open(source)) {
          @Override
          public int read(char[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            for (int i = offset; i < offset + count; i++) {
              into[i] = into[i] == RECORD_SEPARATOR ? ' ' : into[i];
            }
            return count;
          }
        });
  }

  /** Streams through a file that is large enough to have too many rows, before holding any. */
  private static void checkLists(ByteSource source, Encoding encoding) throws IOException {
    if (!source.isLongerThan((long) InputLimits.ROWS * "{},".length())) {
      return;
    }
    try (JsonParser parser = open(source, encoding)) {
      while (parser.nextToken() != null) {
        if (parser.getParsingContext().getCurrentIndex() >= InputLimits.ROWS) {
          throw InputLimits.exceeded(source.name(), "rows", InputLimits.ROWS);
        }
      }
    }
  }

  /** There is more than one document when each line is a feature or a record. */
  private void readDocuments(ReadRequest request) throws IOException {
    if (parser.nextToken() == null) {
      throw new InputException(table.name() + ": the file is empty. Download or export it again.");
    }
    int documents = 0;
    for (; parser.hasCurrentToken(); parser.nextToken()) {
      documents++;
      if (parser.currentToken() == JsonToken.START_ARRAY) {
        readList(request);
      } else if (parser.currentToken() == JsonToken.START_OBJECT) {
        interpret(readMembers(), request);
      } else {
        throw new IllegalArgumentException("there is a bare value where an object belongs");
      }
    }
    paging.check(table);
    if (documents > 1) {
      RepeatedExport.keepFirstCopy(table);
    }
  }

  /** A list of records; or of rows under a header, as the Census Bureau's API gives them. */
  private void readList(ReadRequest request) throws IOException {
    SheetLayout sheet = new SheetLayout(table, request, false);
    int number = 0;
    boolean ofRows = parser.nextToken() == JsonToken.START_ARRAY && table.columns().isEmpty();
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      JsonNode item = MAPPER.readTree(parser);
      if (ofRows) {
        sheet.add(++number, item.valueStream().map(JsonReader::cell).toList());
      } else {
        GeoJson.addRow(table, item);
      }
    }
    if (ofRows) {
      sheet.finish();
    }
  }

  /** Streams the long lists into the table, and returns the other members. */
  private ObjectNode readMembers() throws IOException {
    ObjectNode rest = MAPPER.createObjectNode();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String member = parser.currentName();
      boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
      rest.putNull(member);
      switch (isList ? member : "") {
        case "features" -> forEachItem(feature -> GeoJson.addRow(table, feature));
        case "arcs" -> forEachItem(arc -> arcs.add(GeoJson.run(arc)));
        case "nodes" -> forEachItem(graph::addNode);
        case "adjacency" -> forEachItem(graph::addAdjacency);
        case "links", "edges" -> {
          // A graph's links are its edges, and a map server's lead to other pages.
          ArrayNode pages = rest.putArray(member);
          forEachItem(
              link -> {
                if (link.has("rel") && !link.has("source")) {
                  pages.add(link);
                } else {
                  graph.addEdge(link);
                }
              });
        }
        default -> rest.set(member, MAPPER.readTree(parser));
      }
    }
    return rest;
  }

  private void interpret(ObjectNode document, ReadRequest request) {
    if (document.has("nodes")) {
      graph.finish();
    } else if (document.has("features")) {
      paging.add(document, table);
      GeoJson.finish(table, document);
    } else if (document.has("objects") && document.has("arcs")) {
      new TopoJson(document, arcs).fill(table, request);
    } else if (document.path("assignment").isObject()) {
      Districtr.fill(table, document);
    } else {
      GeoJson.addRow(table, document);
      GeoJson.finish(table, document);
    }
  }

  private void forEachItem(Consumer<JsonNode> action) throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      action.accept(MAPPER.readTree(parser));
    }
  }

  static CellValue cell(JsonNode value) {
    if (value.isIntegralNumber()) {
      return new CellValue(value.asText(), true);
    }
    if (value.isNumber()) {
      return CellValue.ofNumber(value.doubleValue());
    }
    if (value.isNull() || value.isMissingNode()) {
      return CellValue.BLANK;
    }
    return CellValue.ofText(value.isValueNode() ? value.asText() : value.toString());
  }
}
