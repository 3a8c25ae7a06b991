package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.format.table.DataTable;

/**
 * One table or map among the user's files.
 *
 * @param path how the study file refers to its file
 * @param layer the empty string, unless the file has several
 */
record Dataset(String path, String layer, DataTable table, List<ColumnProfile> columns) {
  private static final String[] LONGITUDE = {
    "(intpt)?(lon|lng|long)(cod)?\\d*", ".*longitude.*", "(point)?x|easting"
  };
  private static final String[] LATITUDE = {
    "(intpt)?lat(cod)?\\d*", ".*latitude.*", "(point)?y|northing"
  };

  static Dataset of(String path, String layer, DataTable table) {
    return new Dataset(
        path,
        layer,
        table,
        table.columns().stream()
            .filter(column -> !column.name().isEmpty())
            .map(column -> new ColumnProfile(table, column))
            .toList());
  }

  /** The layer's or the file's own name, without folders or extension. */
  String stem() {
    return (layer.isEmpty() ? path : layer)
        .replaceFirst(".*/", "")
        .replaceFirst("(?i)(?<=.)(\\.[a-z]{2,8}){1,2}$", "");
  }

  String description() {
    return layer.isEmpty() ? path : path + " (" + layer + ")";
  }

  int rows() {
    return table.rows();
  }

  /** Whether it says which of its rows are neighbours. */
  boolean isMap() {
    return table.hasPolygons() || !table.links().isEmpty();
  }

  /** Roads, water or an outline: something to draw, but not to audit. */
  boolean isScenery() {
    return IntStream.range(0, rows())
                .mapToObj(table::shape)
                .filter(shape -> shape.getDimension() == 1)
                .count()
            > rows() / 2
        || (table.hasPolygons()
            && (rows() == 1
                || stem()
                    .matches(
                        "(?i)(.*[^a-z])?(context|(area)?water|lakes|rivers|parks)([^a-z].*)?")));
  }

  boolean isLocated() {
    return table.hasShapes() || ColumnProfile.first(columns, LONGITUDE).isPresent();
  }

  /** Names the columns of coordinates, in a table that has them and no shapes. */
  void locate(StudyText text) {
    Optional<ColumnProfile> east = ColumnProfile.first(columns, LONGITUDE);
    Optional<ColumnProfile> north = ColumnProfile.first(columns, LATITUDE);
    if (!table.hasShapes() && east.isPresent() && north.isPresent()) {
      text.guess("lon", east.get().name(), "longitude");
      text.guess("lat", north.get().name(), "latitude");
    }
  }

  /** The columns that could be its ids, the likeliest first. */
  List<ColumnProfile> ids() {
    List<String> usual =
        List.of(
            "geoid\\d*",
            "id",
            ".*((?<!a)id|fips|code|key)\\d*|ncessch",
            "area|(?!.*(name|area|len|pop)).*");
    return columns.stream()
        .filter(ColumnProfile::identifiesRows)
        .sorted(
            Comparator.comparingInt(
                column ->
                    column.isRowNumber()
                        ? usual.size()
                        : (int) usual.stream().takeWhile(pattern -> !column.is(pattern)).count()))
        .toList();
  }

  Optional<ColumnProfile> names(ColumnProfile id) {
    List<ColumnProfile> texts =
        columns.stream().filter(column -> !column.equals(id) && !column.isNumeric()).toList();
    return ColumnProfile.first(
            texts, "name\\d*", "(school|sch|site|precinct)nam.*", ".*name.*|label")
        .or(
            () ->
                ColumnProfile.first(texts, "district|school|county|town")
                    .filter(ColumnProfile::identifiesRows));
  }

  /** Writes the keys that say where it is. */
  void cite(StudyText text, String why) {
    text.guess("file", path, why);
    if (!layer.isEmpty()) {
      text.put("layer", layer);
    }
  }
}
