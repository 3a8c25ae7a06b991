package org.plumbline.format.kml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.plumbline.format.table.CellText;

/** Reads the attributes that ArcGIS writes into a description, as a table of names and values. */
final class DescriptionTable {
  private static final Pattern TABLE_TAG = Pattern.compile("(?i)<(/?)(table|tr|td|th)\\b[^<>]*+>");
  private static final Pattern ANY_TAG = Pattern.compile("</?[A-Za-z!][^<>]*+>");
  private static final List<String> HEADINGS = List.of("Field Name", "Field Value");

  private DescriptionTable() {}

  /** One entry for each row of two cells, in a table at any depth. */
  static Map<String, String> attributes(String html) {
    Map<String, String> attributes = new LinkedHashMap<>();
    List<String> row = new ArrayList<>();
    int cellStart = -1;
    for (Matcher tag = TABLE_TAG.matcher(html); tag.find(); ) {
      if (cellStart >= 0) {
        row.add(plain(html.substring(cellStart, tag.start())));
      }
      boolean cell = tag.group(2).matches("(?i)t[dh]");
      cellStart = cell && tag.group(1).isEmpty() ? tag.end() : -1;
      if (!cell) {
        if (row.size() == 2 && !row.get(0).isEmpty() && !row.equals(HEADINGS)) {
          attributes.putIfAbsent(row.get(0), row.get(1));
        }
        row.clear();
      }
    }
    return attributes;
  }

  private static String plain(String html) {
    String text =
        CellText.tidy(
            StringEscapeUtils.unescapeHtml4(ANY_TAG.matcher(html).replaceAll(""))
                .replace("&apos;", "'"));
    return text.equals("<Null>") ? "" : text;
  }
}
