package org.plumbline.format.sheet;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.table.CellValue;

/** Repeats a cell that is merged down several rows in each of them. A workbook stores it once. */
final class MergedCells {
  private record Merged(int lastRow, CellValue value) {}

  private final Queue<CellRangeAddress> ahead =
      new PriorityQueue<>(Comparator.comparingInt(CellRangeAddress::getFirstRow));
  private final Map<Integer, Merged> byColumn = new HashMap<>();

  /** {@code sheetId} is the id of the workbook's relationship to the sheet. */
  MergedCells(Map<String, ByteSource> members, String sheetId)
      throws IOException, XMLStreamException {
    List<String> targets = new ArrayList<>();
    for (Map.Entry<String, ByteSource> member : members.entrySet()) {
      if (member.getKey().matches("xl/_rels/[^/]+\\.rels")) {
        forEachElement(
            member.getValue(),
            "Relationship",
            xml -> {
              if (sheetId.equals(xml.getAttributeValue(null, "Id"))) {
                targets.add(xml.getAttributeValue(null, "Target"));
              }
            });
      }
    }
    for (String target : targets) {
      ByteSource sheet = members.get(target.startsWith("/") ? target.substring(1) : "xl/" + target);
      if (sheet != null) {
        forEachElement(
            sheet,
            "mergeCell",
            xml -> ahead.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"))));
      }
    }
  }

  /** Rows come in order, counted from 0. One that has no cell of its own stays blank. */
  List<CellValue> fill(int row, List<CellValue> cells) {
    byColumn.values().removeIf(merged -> merged.lastRow() < row);
    List<CellValue> filled = new ArrayList<>(cells);
    if (!cells.stream().allMatch(CellValue::isBlank)) {
      byColumn.forEach(
          (column, merged) -> {
            while (filled.size() <= column) {
              filled.add(CellValue.BLANK);
            }
            if (filled.get(column).isBlank()) {
              filled.set(column, merged.value());
            }
          });
    }
    while (!ahead.isEmpty() && ahead.element().getFirstRow() <= row) {
      CellRangeAddress range = ahead.remove();
      int column = range.getFirstColumn();
      if (range.getFirstRow() == row && column < cells.size()) {
        byColumn.put(column, new Merged(range.getLastRow(), cells.get(column).asLabel()));
      }
    }
    return filled;
  }

  private static void forEachElement(ByteSource part, String name, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = part.open()) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals(name)) {
          action.accept(xml);
        }
      }
    }
  }
}
