package org.plumbline.verify.recount;

import java.util.Arrays;
import java.util.List;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Study;
import org.plumbline.verify.published.Unreadable;

/** Reads a plan or evidence file in any of its three forms. */
public final class AllocationFile {
  private AllocationFile() {}

  public static Allocation parse(List<List<String>> table, Study study, Indices indices) {
    List<List<String>> rows = table.subList(1, table.size());
    return switch (String.join(
        ",", table.get(0).stream().map(name -> name.replace(',', ' ')).toList())) {
      case "unit,district" -> whole(rows, study.units().count(), indices);
      case "unit,district,share" ->
          new SplitAssignment(
              rows.stream()
                  .map(
                      row ->
                          new SplitAssignment.UnitShare(
                              indices.unit(row.get(0)),
                              indices.site(row.get(1)),
                              amount(row.get(2))))
                  .toList());
      case "unit,district,group,people" ->
          new GroupAllocation(rows.stream().map(row -> placement(row, indices)).toList());
      default -> throw new Unreadable("its header is not that of a plan");
    };
  }

  private static Assignment whole(List<List<String>> rows, int units, Indices indices) {
    int[] districtOf = new int[units];
    Arrays.fill(districtOf, Assignment.UNASSIGNED);
    for (List<String> row : rows) {
      int unit = indices.unit(row.get(0));
      if (districtOf[unit] != Assignment.UNASSIGNED) {
        throw new Unreadable("unit '" + row.get(0) + "' is placed twice");
      }
      districtOf[unit] = indices.site(row.get(1));
    }
    return new Assignment(districtOf);
  }

  private static GroupAllocation.Placement placement(List<String> row, Indices indices) {
    int group = row.get(2).isEmpty() ? GroupAllocation.NO_GROUP : indices.group(row.get(2));
    return new GroupAllocation.Placement(
        indices.unit(row.get(0)), indices.site(row.get(1)), group, amount(row.get(3)));
  }

  private static double amount(String cell) {
    double amount = Indices.number(cell);
    if (!Double.isFinite(amount) || amount < 0) {
      throw new Unreadable("'" + cell + "' is not an amount of people");
    }
    return amount;
  }
}
