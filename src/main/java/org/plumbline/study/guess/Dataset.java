package org.plumbline.study.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;

/**
 * One table or map among the user's files.
 *
 * @param path how the study file refers to its file
 * @param layer the empty string, unless the file has several
 * @param where the column and value that chose its rows; absent if it has every row
 */
record Dataset(
    String path,
    String layer,
    Optional<Map.Entry<String, String>> where,
    DataTable table,
    List<ColumnProfile> columns) {
  private static final String[] LONGITUDE = {
    "(intpt)?(lon|lng|long)(cod)?\\d*", ".*longitude.*", "(point)?x|easting"
  };
  private static final String[] LATITUDE = {
    "(intpt)?lat(cod)?\\d*", ".*latitude.*", "(point)?y|northing"
  };

  static Dataset of(String path, String layer, DataTable table) {
    return of(path, layer, Optional.empty(), table);
  }

  private static Dataset of(
      String path, String layer, Optional<Map.Entry<String, String>> where, DataTable table) {
    return new Dataset(
        path,
        layer,
        where,
        table,
        table.columns().stream()
            .filter(column -> !column.name().isEmpty())
            .map(column -> new ColumnProfile(table, column))
            .toList());
  }

  /** The rows that have this value. */
  Dataset only(ColumnProfile column, String value) {
    DataTable part = new DataTable(table.name(), "row");
    table.crs().ifPresent(part::setCrs);
    for (int row = 0; row < rows(); row++) {
      if (column.cell(row).equals(value)) {
        part.addRow();
        part.setShape(table.shape(row));
        for (ColumnProfile each : columns) {
          part.set(each.name(), CellValue.ofText(each.cell(row)));
        }
      }
    }
    return of(path, layer, Optional.of(Map.entry(column.name(), value)), part);
  }

  /** The layer's or the file's own name, without folders or extension. */
  String stem() {
    return stem(layer.isEmpty() ? path : layer);
  }

  private static String stem(String file) {
    return file.replaceFirst(".*/", "").replaceFirst("(?i)(?<=.)(\\.[a-z]{2,8}){1,2}$", "");
  }

  /** What it is called by its chosen rows, its layer, its file and its folders, in that order. */
  List<String> titles() {
    List<String> titles = new ArrayList<>();
    where.ifPresent(
        rows ->
            titles.add(
                rows.getValue().matches(".*\\p{L}{2}.*")
                    ? rows.getValue()
                    : rows.getKey() + " " + rows.getValue()));
    titles.addAll(List.of(stem(), stem(path)));
    String[] steps = (path + "/" + layer).split("/", -1);
    IntStream.range(0, steps.length - 1)
        .forEach(up -> titles.add(stem(steps[steps.length - 2 - up])));
    return titles.stream().filter(title -> !title.matches("\\.*")).distinct().toList();
  }

  String description() {
    return path
        + (layer.isEmpty() ? "" : " (" + layer + ")")
        + where.map(rows -> " where " + rows.getKey() + " is " + rows.getValue()).orElse("");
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

  /** Its columns of longitude and latitude, if it has both and no shapes. */
  List<ColumnProfile> coordinates() {
    List<ColumnProfile> found =
        Stream.of(LONGITUDE, LATITUDE)
            .flatMap(names -> ColumnProfile.first(columns, names).stream())
            .toList();
    return found.size() == 2 && !table.hasShapes() ? found : List.of();
  }

  /** Names the columns of coordinates, in a table that has them and no shapes. */
  void locate(StudyText text) {
    List<ColumnProfile> found = coordinates();
    if (!found.isEmpty()) {
      text.guess("lon", found.get(0).name(), "longitude");
      text.guess("lat", found.get(1).name(), "latitude");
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

  /** Its {@link #ids}, and those of several columns, which come after any named like an id. */
  List<ColumnProfile> keys() {
    List<ColumnProfile> single = ids();
    List<ColumnProfile> named =
        single.stream()
            .takeWhile(id -> !id.isRowNumber() && id.is(".*((?<!a)id|fips|code|key)\\d*|ncessch"))
            .toList();
    // A column that is unique and is not a number, such as a block's code, needs no partner.
    boolean enough =
        !named.isEmpty() || single.stream().anyMatch(id -> !id.isNumeric() && !id.is(".*name.*"));
    Stream<ColumnProfile> several =
        Stream.concat(
            CompositeIds.census(columns).stream(),
            enough ? Stream.of() : CompositeIds.pairs(columns).stream());
    return Stream.of(
            named.stream(),
            several.filter(ColumnProfile::identifiesRows).limit(2),
            single.stream().skip(named.size()))
        .flatMap(Function.identity())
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
    where.ifPresent(
        rows ->
            text.section(
                "where",
                "the file has overlapping sets of zones, and this is one",
                () -> text.put(rows.getKey(), rows.getValue())));
  }
}
