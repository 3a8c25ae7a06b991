package org.plumbline.format.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.plumbline.format.InputException;
import org.plumbline.format.source.ByteSource;
import org.plumbline.format.source.InputLimits;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;

/** Reads one sheet of an Excel workbook, whose archive has already been checked. */
public final class XlsxReader {
  private XlsxReader() {}

  public static boolean isWorkbook(Set<String> members) {
    return members.contains("[Content_Types].xml")
        && members.stream().anyMatch(member -> member.startsWith("xl/"));
  }

  /** {@code members} are the files in the workbook's archive. */
  public static DataTable read(
      Path file, Map<String, ByteSource> members, ByteSource source, ReadRequest request)
      throws IOException {
    if (!StrictWorkbook.isStrict(members)) {
      return readTransitional(file, members, source, request);
    }
    return source.withCopy(
        copy -> {
          StrictWorkbook.writeTransitional(members, copy);
          return readTransitional(copy, members, source, request);
        });
  }

  private static DataTable readTransitional(
      Path file, Map<String, ByteSource> members, ByteSource source, ReadRequest request)
      throws IOException {
    ReadingOptions withFormats = new ReadingOptions(true, true);
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), withFormats)) {
      DataTable table = new DataTable(source.name(), "row");
      SheetLayout layout = new SheetLayout(table, request, false);
      Sheet sheet = choose(workbook, source, request);
      MergedCells merged = new MergedCells(members, sheet.getId());
      try (Stream<Row> rows = sheet.openStream()) {
        rows.forEach(
            row ->
                layout.add(row.getRowNum(), merged.fill(row.getRowNum() - 1, cells(row, source))));
      }
      return layout.finish();
    } catch (InputException fault) {
      throw fault;
    } catch (RuntimeException | XMLStreamException fault) {
      // The library throws unchecked exceptions of many kinds on damaged XML.
      throw source.damaged("its sheets cannot be read");
    }
  }

  /**
   * The sheet asked for; or else the only one in view that has the expected column, or any cell.
   */
  private static Sheet choose(ReadableWorkbook workbook, ByteSource source, ReadRequest request)
      throws IOException {
    List<String> filled = new ArrayList<>();
    List<String> fitting = new ArrayList<>();
    for (Sheet sheet : workbook.getSheets().toList()) {
      if (request.layer().isPresent()) {
        filled.add(sheet.getName());
      } else if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        List<CellValue> opening = opening(sheet, source);
        if (!opening.isEmpty()) {
          filled.add(sheet.getName());
        }
        if (opening.stream().anyMatch(request::expects)) {
          fitting.add(sheet.getName());
        }
      }
    }
    return workbook
        .findSheet(request.choose(source.name(), fitting.isEmpty() ? filled : fitting))
        .orElseThrow();
  }

  private static List<CellValue> opening(Sheet sheet, ByteSource source) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.limit(SheetLayout.ROWS_SEARCHED_FOR_HEADER)
          .flatMap(row -> cells(row, source).stream())
          .filter(cell -> !cell.isBlank())
          .toList();
    }
  }

  private static List<CellValue> cells(Row row, ByteSource source) {
    if (row.getCellCount() > InputLimits.COLUMNS) {
      throw InputLimits.exceeded(source.name(), "columns", InputLimits.COLUMNS);
    }
    return row.stream().map(XlsxCells::shown).toList();
  }
}
