package org.plumbline.study.geography;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberParser;

/**
 * Decides which polygons of a map are water. The first of these that says anything decides: Census
 * codes and areas; OpenStreetMap tags and columns of kinds; the names of the file and its columns;
 * the feature's own name. A polygon of which nothing is said is not water.
 */
final class WaterFeatures {
  private static final Pattern WATER =
      words(
          "(area|open)?water(bod(y|ies)|ways?|areas?)?|hydro(graphy|logy)?|nhd(area|waterbody)|lakes?|ponds?|rivers?|riverbank|"
              + "streams?|creeks?|canals?|reservoirs?|bays?|seas?|oceans?|lagoons?|harbou?rs?|strait|estuary|"
              + "lago|laguna|lagoa|r[ií]o|[aá]guas?|lac|rivière|eau|wasser|gewässer");
  private static final Pattern LAND =
      words(
          "parks?|forests?|woods?|islands?|islet|land|count(y|ies)|cities|towns|townships?|villages|wards?|districts?|"
              + "neighbou?rhoods?|boundary|boundaries|limits|zones?|tracts?|parcels?|buildings?|schools?|campus|"
              + "airports?|cemetery|golf|plant|tower|works|watersheds?");
  private static final Pattern KIND_COLUMN =
      Pattern.compile(
          "kind|type|f?class|subclass|category|featurecla|ftype|feature_?type|layer|folder|natural|landuse");

  /** OpenStreetMap keys that only water has, and those that only land has. */
  private static final Pattern WATER_TAG = Pattern.compile("water|waterway");

  private static final Pattern LAND_TAG =
      Pattern.compile("natural|landuse|leisure|amenity|building|boundary|place|aeroway|man_made");

  /**
   * The National Hydrography Dataset's lakes, reservoirs, rivers, seas, estuaries, bays, canals.
   */
  private static final Pattern NHD_TYPE = Pattern.compile("390|436|460|445|493|312|336");

  private static final Pattern WATER_COLUMN =
      Pattern.compile("hydroid|reachcode|(water(body)?|lake|river)_?(name|type|id)");

  private final DataTable table;
  private final Optional<Boolean> byFile;

  WaterFeatures(DataTable table) {
    this.table = table;
    String file = table.name().substring(table.name().lastIndexOf('/') + 1);
    byFile =
        table.columnNames().stream().map(CellText::fold).anyMatch(WATER_COLUMN.asMatchPredicate())
            ? Optional.of(true)
            : byWords(file);
  }

  private static Pattern words(String choices) {
    return Pattern.compile("(?<!\\p{L})(" + choices + ")(?!\\p{L})");
  }

  boolean isWater(int row, String name) {
    Map<String, String> cells = new TreeMap<>();
    table.columns().stream()
        .filter(column -> !column.cell(row).isEmpty())
        .forEach(column -> cells.put(CellText.fold(column.name()), column.cell(row)));
    return byCensus(cells)
        .or(() -> byKind(cells))
        .or(() -> byFile)
        .orElseGet(() -> isNamedAsWater(name));
  }

  private static Optional<Boolean> byCensus(Map<String, String> cells) {
    Predicate<String> isArea = cell -> NumberParser.POINT.parse(cell) > 0;
    return values(cells, Pattern.compile("mtfcc\\d*"))
        .findFirst()
        .map(code -> code.startsWith("H"))
        .or(
            () ->
                values(cells, Pattern.compile("aland\\d*"))
                    .filter(isArea)
                    .findFirst()
                    .map(land -> false))
        .or(
            () ->
                values(cells, Pattern.compile("awater\\d*"))
                    .filter(isArea)
                    .findFirst()
                    .map(water -> true));
  }

  private static Optional<Boolean> byKind(Map<String, String> cells) {
    Set<Boolean> kinds =
        values(cells, KIND_COLUMN)
            .flatMap(cell -> byWords(cell).stream())
            .collect(Collectors.toSet());
    if (kinds.contains(true)
        || values(cells, WATER_TAG)
            .anyMatch(cell -> !cell.matches("(?i)no?|false|0(\\.0+)?|dam|weir|boatyard"))
        || NHD_TYPE.matcher(cells.getOrDefault("ftype", "")).matches()) {
      return Optional.of(true);
    }
    return kinds.contains(false) || values(cells, LAND_TAG).findAny().isPresent()
        ? Optional.of(false)
        : Optional.empty();
  }

  private static Stream<String> values(Map<String, String> cells, Pattern columns) {
    return cells.entrySet().stream()
        .filter(cell -> columns.matcher(cell.getKey()).matches())
        .map(Map.Entry::getValue);
  }

  /** A word for land wins, as in "Lake County" and "water park". */
  private static Optional<Boolean> byWords(String text) {
    String words = text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    if (LAND.matcher(words).find()) {
      return Optional.of(false);
    }
    return WATER.matcher(words).find() ? Optional.of(true) : Optional.empty();
  }

  /** As "Fox River" and "Lake Erie" are, and "River North" and "Lake Park" are not. */
  private static boolean isNamedAsWater(String name) {
    List<String> words = List.of(CellText.fold(name).split(" ", -1));
    return WATER.matcher(words.get(words.size() - 1)).matches()
        || (words.get(0).matches("lake|lac|lago|lagoa|r[ií]o") && byWords(name).orElse(false));
  }
}
