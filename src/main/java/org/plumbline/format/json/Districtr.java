package org.plumbline.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.format.InputException;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;

/** Reads the plan that Districtr exports as JSON into a table of unit and district. */
final class Districtr {
  private Districtr() {}

  /** A unit's district is a number, or a list of one; null and -1 stand for none. */
  static void fill(DataTable table, JsonNode plan) {
    Map<String, CellValue> shown = new HashMap<>();
    for (JsonNode part : plan.path("parts")) {
      if (part.hasNonNull("displayNumber")) {
        shown.put(part.path("id").asText(), JsonReader.cell(part.path("displayNumber")));
      }
    }
    // Districtr counts from 0 and shows from 1. Another program's "assignment" is taken as it is.
    boolean countsFromZero =
        Stream.of("parts", "problem", "idColumn", "placeId").anyMatch(plan::has);
    for (Map.Entry<String, JsonNode> unit : plan.path("assignment").properties()) {
      JsonNode districts = unit.getValue();
      if (districts.size() > 1) {
        throw new InputException(
            "%s: unit %s is in several districts. Export a districting plan, not a map of communities."
                .formatted(table.name(), unit.getKey()));
      }
      JsonNode district = districts.isArray() ? districts.path(0) : districts;
      table.addRow();
      table.set("unit", CellValue.ofText(unit.getKey()));
      CellValue number =
          countsFromZero && district.isInt()
              ? CellValue.ofNumber(district.asInt() + 1.0)
              : JsonReader.cell(district);
      table.set(
          "district",
          district.asInt() == -1 ? CellValue.BLANK : shown.getOrDefault(district.asText(), number));
    }
  }
}
