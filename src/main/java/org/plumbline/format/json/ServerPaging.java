package org.plumbline.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.plumbline.format.InputException;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.ReaderNote;

/** Notices that a map server sent only one page of a layer: ArcGIS, WFS and OGC API each say so. */
final class ServerPaging {
  private static final List<String> COUNTS = List.of("numberMatched", "totalFeatures");

  private long matched;
  private String countName = "";
  private boolean hasNextPage;

  /** Takes a collection's own members. A file may hold several pages, of which the last decides. */
  void add(JsonNode page, DataTable table) {
    if (page.path("exceededTransferLimit").asBoolean()
        || page.at("/properties/exceededTransferLimit").asBoolean()) {
      throw new InputException(
          table.name()
              + ": the server that made it sent only part of the layer (exceededTransferLimit). Download the whole layer.");
    }
    for (String name : COUNTS) {
      if (page.path(name).asLong() > matched) {
        matched = page.path(name).asLong();
        countName = name;
      }
    }
    hasNextPage =
        page.path("links").valueStream().anyMatch(link -> link.path("rel").asText().equals("next"));
  }

  /** Some servers link to a next page even from the last, so a link alone is only a doubt. */
  void check(DataTable table) {
    if (matched > table.rows()) {
      throw new InputException(
          "%s: the server that made it has %s features, and sent only %s. Download the whole layer; or, if you left the others out yourself, delete \"%s\" from the file."
              .formatted(table.name(), matched, table.rows(), countName));
    }
    if (hasNextPage && matched == 0) {
      table.add(ReaderNote.of("more-pages", table.name(), table.rows()));
    }
  }
}
