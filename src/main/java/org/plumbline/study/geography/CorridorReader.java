package org.plumbline.study.geography;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.format.InputException;
import org.plumbline.model.Corridor;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.units.UnitRows;

/** Reads the order of units that lie along a line or around a ring. */
final class CorridorReader {
  private CorridorReader() {}

  static Optional<Corridor> read(ReadContext reading, UnitRows units) {
    StudyKey section = reading.root().at("units");
    boolean ring = section.at("ring").flag(false);
    Optional<AlignedColumn> order = units.rows().optional(section.at("order"));
    if (ring && order.isEmpty()) {
      section
          .at("ring")
          .reject("a ring needs units.order, the column that puts the units in order.");
    }
    return order.map(field -> new Corridor(sorted(field, reading.diagnostics()), ring));
  }

  private static List<Integer> sorted(AlignedColumn order, Diagnostics diagnostics) {
    double[] position = order.numbers(diagnostics);
    List<Integer> line =
        IntStream.range(0, position.length)
            .boxed()
            .sorted(Comparator.comparingDouble(unit -> position[unit]))
            .toList();
    List<String> faulty =
        IntStream.range(0, line.size())
            .filter(
                i ->
                    Double.isNaN(position[line.get(i)])
                        || (i > 0 && position[line.get(i)] == position[line.get(i - 1)]))
            .mapToObj(i -> order.describe(line.get(i)))
            .toList();
    if (!faulty.isEmpty()) {
      throw new InputException(
          order.place()
              + ": units.order needs a different number for each unit, but these are missing or repeated: "
              + QuotedNames.some(faulty)
              + ".");
    }
    return line;
  }
}
