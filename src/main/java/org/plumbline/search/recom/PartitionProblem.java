package org.plumbline.search.recom;

import java.util.List;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Units;

/**
 * What a neutral plan must divide, and how: into so many connected districts of allowed size.
 *
 * @param neighbours must connect all the {@code members}, and may link them to no other unit
 * @param members the units to divide
 * @param tolerance how far a district may be from the ideal size, as a share of it
 */
public record PartitionProblem(
    Units units, Neighbours neighbours, List<Integer> members, int districts, double tolerance) {
  public PartitionProblem {
    members = List.copyOf(members);
  }

  public double idealSize() {
    return members.stream().mapToDouble(units::people).sum() / districts;
  }

  public SizeRange sizes() {
    return SizeRange.around(idealSize(), tolerance);
  }
}
