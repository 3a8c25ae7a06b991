package org.plumbline.format.totals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberParser;

/** What a row's id and other text say about whether it is a total of some parts. */
final class RowLabels {
  private static final List<String> STEMS =
      List.of("total", "sum", "gesamt", "statewide", "overall");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)\\b(sub)?(" + String.join("|", STEMS) + ")(s|e|es|me)?\\b");
  private static final Pattern ALL = Pattern.compile("(?i)|all( .*)?");
  private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

  private final DataTable table;
  private final ReadRequest.Selection selection;
  private final Optional<Column> id;
  private final Column label;

  RowLabels(DataTable table, ReadRequest request) {
    this.table = table;
    selection = request.selection();
    List<Column> columns = table.columns();
    id =
        columns.stream()
            .filter(
                column ->
                    request.header().isPresent()
                        ? request.expects(CellValue.ofText(column.name()))
                        : column.name().equalsIgnoreCase("id"))
            .findFirst();
    label =
        id.or(() -> columns.stream().filter(column -> !column.cell(0).isEmpty()).findFirst())
            .orElse(columns.get(0));
  }

  boolean isId(Column column) {
    return id.filter(column::equals).isPresent();
  }

  /** Whether its label would suit a total of the whole table. */
  boolean namesGrandTotal(int row) {
    return ALL.matcher(label.cell(row)).matches() || hasTotalInLabel(row);
  }

  boolean hasTotalInLabel(int row) {
    return speaksOfTotal(label, row);
  }

  /** Whether it lacks the id that its parts have, or has a word for a total that they lack. */
  boolean namesTotal(int row, int[] parts) {
    return (parts.length > 1 && id.filter(column -> isOnlyBlank(column, row, parts)).isPresent())
        || table.columns().stream()
            .anyMatch(
                column ->
                    speaksOfTotal(column, row)
                        && Arrays.stream(parts).noneMatch(part -> speaksOfTotal(column, part)));
  }

  /**
   * Whether it leaves blank what its parts fill in, or its label is of another form than theirs.
   */
  boolean standsOut(int row, int[] parts) {
    String own = label.cell(row);
    List<String> theirs = Arrays.stream(parts).mapToObj(label::cell).toList();
    return table.columns().stream().anyMatch(column -> isOnlyBlank(column, row, parts))
        || (!hasDigit(own) && theirs.stream().allMatch(RowLabels::hasDigit))
        || theirs.stream()
            .allMatch(
                other ->
                    NumberParser.isDigits(other) && Math.abs(other.length() - own.length()) > 1);
  }

  /**
   * Whether the study may want the total itself: it is one category of its parts' id, or the study
   * looks rows up by id, or selects it and not its parts.
   */
  boolean mayBeWanted(int row, int[] parts) {
    String own = id.map(column -> column.cell(row)).orElse("");
    if (!own.isEmpty()
        && !hasTotalInLabel(row)
        && (selection.byId()
            || Arrays.stream(parts).anyMatch(part -> label.cell(part).equals(own)))) {
      return true;
    }
    return table.columns().stream()
        .anyMatch(
            column ->
                selection.selects(column.name(), column.cell(row))
                    && Arrays.stream(parts)
                        .noneMatch(part -> selection.selects(column.name(), column.cell(part))));
  }

  /** The words of its cells that the other row lacks. */
  Set<String> wordsBeyond(int row, int other) {
    Set<String> words = words(row);
    words.removeAll(words(other));
    return words;
  }

  private Set<String> words(int row) {
    Set<String> words = new HashSet<>();
    for (Column column : table.columns()) {
      NOT_LETTERS.splitAsStream(CellText.fold(column.cell(row))).forEach(words::add);
    }
    words.remove("");
    return words;
  }

  private static boolean speaksOfTotal(Column column, int row) {
    String cell = column.cell(row);
    return hasWord(cell) && TOTAL.matcher(cell).find();
  }

  /** A plain search, since the pattern is too slow to try on every cell of a million rows. */
  private static boolean hasWord(String cell) {
    String lower = cell.toLowerCase(Locale.ROOT);
    for (String stem : STEMS) {
      if (lower.contains(stem)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOnlyBlank(Column column, int row, int[] parts) {
    return column.cell(row).isEmpty()
        && Arrays.stream(parts).noneMatch(part -> column.cell(part).isEmpty());
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }
}
