package org.plumbline.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.plumbline.format.InputException;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;

/** Reads the plan that Districtr exports as JSON into a table of unit and district. */
final class Districtr {
  private Districtr() {}

  /** A unit's district is a number, or a list of one; null and -1 stand for none. */
  static void fill(DataTable table, JsonNode assignment) {
    for (Map.Entry<String, JsonNode> unit : assignment.properties()) {
      JsonNode districts = unit.getValue();
      if (districts.size() > 1) {
        throw new InputException(
            "%s: unit %s is in several districts. Export a districting plan, not a map of communities."
                .formatted(table.name(), unit.getKey()));
      }
      JsonNode district = districts.isArray() ? districts.path(0) : districts;
      table.addRow();
      table.set("unit", CellValue.ofText(unit.getKey()));
      table.set("district", district.asInt() == -1 ? CellValue.BLANK : JsonReader.cell(district));
    }
  }
}
