package org.plumbline.verify;

import java.util.Arrays;
import java.util.List;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Study;

/** Reads a plan or evidence file in any of its three forms. */
final class AllocationFile {
  private AllocationFile() {}

  static Allocation parse(List<List<String>> table, Study study, Names names) {
    List<List<String>> rows = table.subList(1, table.size());
    return switch (String.join(
        ",", table.get(0).stream().map(name -> name.replace(',', ' ')).toList())) {
      case "unit,district" -> whole(rows, study.units().count(), names);
      case "unit,district,share" ->
          new SplitAssignment(
              rows.stream()
                  .map(
                      row ->
                          new SplitAssignment.Part(
                              names.unit(row.get(0)), names.site(row.get(1)), amount(row.get(2))))
                  .toList());
      case "unit,district,group,people" ->
          new GroupAllocation(rows.stream().map(row -> placement(row, names)).toList());
      default -> throw new Unreadable("its header is not that of a plan");
    };
  }

  private static Assignment whole(List<List<String>> rows, int units, Names names) {
    int[] districtOf = new int[units];
    Arrays.fill(districtOf, Assignment.UNASSIGNED);
    for (List<String> row : rows) {
      int unit = names.unit(row.get(0));
      if (districtOf[unit] != Assignment.UNASSIGNED) {
        throw new Unreadable("unit '" + row.get(0) + "' is placed twice");
      }
      districtOf[unit] = names.site(row.get(1));
    }
    return new Assignment(districtOf);
  }

  private static GroupAllocation.Placement placement(List<String> row, Names names) {
    int group = row.get(2).isEmpty() ? GroupAllocation.NO_GROUP : names.group(row.get(2));
    return new GroupAllocation.Placement(
        names.unit(row.get(0)), names.site(row.get(1)), group, amount(row.get(3)));
  }

  private static double amount(String cell) {
    double amount = Names.number(cell);
    if (!Double.isFinite(amount) || amount < 0) {
      throw new Unreadable("'" + cell + "' is not an amount of people");
    }
    return amount;
  }
}
