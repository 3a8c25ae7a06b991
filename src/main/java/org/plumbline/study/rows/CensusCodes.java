package org.plumbline.study.rows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.format.table.CellText;

/** Restores the fixed widths of the Census codes that make up a GEOID. */
final class CensusCodes {
  /** The levels as the Census API, TIGER files, redistricting files and NHGIS name them. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(state|county|tract|blockgroup|blkgrp|block)(?:fips|fp|ce|a|code)?(?:\\d\\d)?");

  private static final Map<String, Integer> WIDTHS =
      Map.of("state", 2, "county", 3, "tract", 6, "blockgroup", 1, "blkgrp", 1, "block", 4);
  private static final Pattern CODE = Pattern.compile("(\\d*)(?:\\.(\\d{1,2}))?");

  private CensusCodes() {}

  /** The columns' cells, padded if they are Census codes and otherwise as they are. */
  static List<List<String>> restored(List<AlignedColumn> columns) {
    List<String> levels = columns.stream().map(column -> level(column.name())).toList();
    List<List<String>> cells = columns.stream().map(AlignedColumn::texts).toList();
    boolean census =
        !levels.contains("")
            && (levels.get(0).equals("state") || levels.contains("tract"))
            && cells.stream().flatMap(List::stream).allMatch(CODE.asMatchPredicate());
    return census
        ? IntStream.range(0, cells.size())
            .mapToObj(part -> padded(cells.get(part), levels.get(part)))
            .toList()
        : cells;
  }

  private static String level(String header) {
    Matcher name = HEADER.matcher(CellText.fold(header).replaceAll("[ _-]", ""));
    return name.matches() ? name.group(1) : "";
  }

  /** Tract 613.1 has the code 061310. A column with no such number is taken to hold codes. */
  private static List<String> padded(List<String> cells, String level) {
    boolean tractNumbers =
        level.equals("tract") && cells.stream().anyMatch(cell -> cell.matches("\\d+\\.(?!0$)\\d+"));
    return cells.stream()
        .map(
            cell ->
                cell.isEmpty()
                    ? ""
                    : tractNumbers ? tractCode(cell) : cell.replaceFirst("\\.0+$", ""))
        .map(code -> CompositeId.padded(code, WIDTHS.getOrDefault(level, 0)))
        .toList();
  }

  private static String tractCode(String number) {
    return new BigDecimal(number).movePointRight(2).toPlainString();
  }
}
