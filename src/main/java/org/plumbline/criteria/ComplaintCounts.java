package org.plumbline.criteria;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/**
 * The rows from which a spreadsheet gives a complaint's figures. A cell is a string or a number.
 *
 * @param groupCounts the columns in which a small number could identify someone
 * @param rows those of one plan
 * @param further rows that belong to no plan, by the name that stands in for one
 */
public record ComplaintCounts(
    List<String> header,
    Set<String> groupCounts,
    Function<ComparedPlan, List<List<Object>>> rows,
    Map<String, List<List<Object>>> further) {
  /** A cell that does not apply. */
  public static final String BLANK = "";

  public static Object cell(OptionalDouble figure) {
    return figure.isPresent() ? figure.getAsDouble() : BLANK;
  }
}
