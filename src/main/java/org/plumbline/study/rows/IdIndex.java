package org.plumbline.study.rows;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.InputException;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;

/**
 * Finds ids in a list, allowing for the changes that a spreadsheet makes to them.
 *
 * <p>An exact match always wins. Failing that, ids match if they agree but for leading zeros, zeros
 * that end a decimal, case, spacing or a Census prefix, and only one id in the list does.
 */
public final class IdIndex {
  public static final int NONE = -1;

  private static final Pattern WHOLE_NUMBER =
      Pattern.compile(
          "'?(?:\\w{5,7}us)?0*(\\d+|[1-9]\\d{0,2}(?:,\\d{3}){1,6})(?:[.,]0{1,2}|\\.0+)?");
  private static final Pattern DECIMAL_NUMBER = Pattern.compile("'?0*(\\d+)[.,](\\d*[1-9])0*");
  private static final Pattern CENSUS_PREFIX = Pattern.compile("^\\d{5,7}us");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d[.,]\\d+[eE]\\+\\d+");

  private final List<String> ids;
  private final Set<String> leftOut;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> normalized = new HashMap<>();
  private final Map<String, String> inexactMatches = new LinkedHashMap<>();

  /** {@code leftOut} are ids known to be of other things, which must not be taken for these. */
  public IdIndex(List<String> ids, Set<String> leftOut) {
    this.ids = ids;
    this.leftOut = leftOut;
    for (int index = 0; index < ids.size(); index++) {
      exact.putIfAbsent(ids.get(index), index);
    }
    exact.remove("");
  }

  /** The id's position, or {@link #NONE}. A match that was not exact is kept for the warning. */
  public int find(String id) {
    int index = peek(id);
    if (index != NONE && !ids.get(index).equals(id)) {
      inexactMatches.put(id, ids.get(index));
    }
    return index;
  }

  /** The same as {@link #find}, for a caller that is only testing a column: nothing is kept. */
  public int peek(String id) {
    Integer index = exact.get(id);
    if (index != null) {
      return index;
    }
    if (id.isEmpty() || leftOut.contains(id)) {
      return NONE;
    }
    if (normalized.isEmpty()) {
      exact.forEach((known, at) -> normalized.merge(normalized(known), at, (one, other) -> NONE));
      leftOut.stream()
          .filter(other -> !exact.containsKey(other))
          .forEach(other -> normalized.put(normalized(other), NONE));
    }
    return normalized.getOrDefault(normalized(id), NONE);
  }

  /** Whether it is one of the ids, or of those left out. */
  public boolean knows(String id) {
    return leftOut.contains(id) || peek(id) != NONE;
  }

  /** How many different ids a column holds. */
  public long matches(DataTable table, Column column) {
    return IntStream.range(0, table.rows())
        .map(row -> peek(column.cell(row)))
        .filter(index -> index != NONE)
        .distinct()
        .count();
  }

  public Set<String> leftOut() {
    return leftOut;
  }

  public List<String> ids() {
    return ids;
  }

  /** Warns of the matches that were not exact since it was last called. */
  public void report(String file, Diagnostics diagnostics) {
    if (!inexactMatches.isEmpty()) {
      diagnostics.warn(
          "ids-mended",
          file,
          inexactMatches.size(),
          QuotedNames.listed(
              inexactMatches.entrySet().stream()
                  .map(pair -> pair.getKey() + " = " + pair.getValue())
                  .toList(),
              3));
      inexactMatches.clear();
    }
  }

  /** The id in a form that is equal for all the spellings that match it. */
  public static String normalized(String id) {
    String folded = CellText.fold(id);
    Matcher number = WHOLE_NUMBER.matcher(folded);
    if (number.matches()) {
      return number.group(1).replace(",", "");
    }
    Matcher decimal = DECIMAL_NUMBER.matcher(folded);
    return decimal.matches()
        ? decimal.group(1) + "." + decimal.group(2)
        : CENSUS_PREFIX.matcher(folded).replaceFirst("");
  }

  /** The one message for two lists that should match and mostly do not. */
  public static InputException mismatch(
      String file, Collection<String> theirs, String otherFile, Collection<String> ours) {
    if (theirs.stream().allMatch(String::isEmpty)) {
      return new InputException(
          file + ": has no rows with ids. Check that this is the right file and column.");
    }
    boolean rounded = Stream.concat(theirs.stream(), ours.stream()).anyMatch(IdIndex::isRounded);
    return new InputException(
        "%s: most of its ids do not match those of %s. It has ids such as %s; %s has ids such as %s. %s"
            .formatted(
                file,
                otherFile,
                QuotedNames.some(theirs, 3),
                otherFile,
                QuotedNames.some(ours, 3),
                rounded
                    ? ROUNDED
                    : "Check that the right columns are named, and that both files are of the same place and year."));
  }

  public static final String ROUNDED =
      "A spreadsheet has rounded long ids to forms like 1.7E+14, and their digits are lost. Go back to the original file, and import that column as text.";

  public static boolean isRounded(String id) {
    return id.contains("+") && SCIENTIFIC.matcher(id).matches();
  }
}
