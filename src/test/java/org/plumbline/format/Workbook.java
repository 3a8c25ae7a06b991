package org.plumbline.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes an xlsx file. A cell that starts with {@code <c} is XML; any other is a shared string. */
public final class Workbook {
  public static final String PERCENT = "s=\"1\"";
  public static final String DATE = "s=\"2\"";
  public static final String FIVE_DIGITS = "s=\"3\"";
  public static final String DOLLARS = "s=\"4\"";

  private static final String MAIN =
      " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String STYLES =
      """
      <numFmts><numFmt numFmtId="164" formatCode="00000"/>
      <numFmt numFmtId="165" formatCode="&quot;USD&quot;\\ #,##0;[Red]#,##0"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>""";

  private final Map<String, String> parts = new TreeMap<>();
  private final List<String> strings = new ArrayList<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();

  public static String number(String value, String style) {
    return "<c " + style + "><v>" + value + "</v></c>";
  }

  public Workbook sheet(String name, String state, List<List<String>> rows) {
    int id = parts.size() + 1;
    StringBuilder data = new StringBuilder();
    for (int row = 1; row <= rows.size(); row++) {
      data.append("<row r=\"").append(row).append("\">");
      for (int column = 0; column < rows.get(row - 1).size(); column++) {
        data.append(
            cell(rows.get(row - 1).get(column))
                .replace("<c ", "<c r=\"" + (char) ('A' + column) + row + "\" "));
      }
      data.append("</row>");
    }
    parts.put(
        "xl/worksheets/sheet" + id + ".xml",
        "<worksheet" + MAIN + "><sheetData>" + data + "</sheetData></worksheet>");
    sheets.append(
        "<sheet name=\"%s\" state=\"%s\" sheetId=\"%s\" r:id=\"r%3$s\"/>"
            .formatted(name, state, id));
    links.append(
        "<Relationship Id=\"r%s\" Type=\"%s/worksheet\" Target=\"worksheets/sheet%1$s.xml\"/>"
            .formatted(id, LINKS));
    return this;
  }

  private String cell(String text) {
    if (text.isEmpty() || text.startsWith("<c ")) {
      return text;
    }
    strings.add("<si><t>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</t></si>");
    return number(String.valueOf(strings.size() - 1), "t=\"s\"");
  }

  public Map<String, byte[]> members() {
    Map<String, String> all = new TreeMap<>(parts);
    all.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName="/xl/workbook.xml" ContentType="%1$ssheet.main+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="%1$sstyles+xml"/>
        <Override PartName="/xl/sharedStrings.xml" ContentType="%1$ssharedStrings+xml"/></Types>"""
            .formatted(TYPE));
    all.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r=\""
            + LINKS
            + "\"><sheets>"
            + sheets
            + "</sheets></workbook>");
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    all.put("xl/styles.xml", "<styleSheet" + MAIN + ">" + STYLES + "</styleSheet>");
    all.put("xl/sharedStrings.xml", "<sst" + MAIN + ">" + String.join("", strings) + "</sst>");
    Map<String, byte[]> members = new TreeMap<>();
    all.forEach((name, xml) -> members.put(name, xml.getBytes(UTF_8)));
    return members;
  }

  public byte[] bytes() {
    return BinaryEncoders.zip(members());
  }
}
