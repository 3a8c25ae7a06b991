package org.plumbline.criteria.local.corridor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Corridor;

/** An unbroken run of units along a corridor: a line, or a whole ring. */
public final class CorridorSegment {
  private final int[] units;
  private final boolean ring;

  private CorridorSegment(int[] units, boolean ring) {
    this.units = units;
    this.ring = ring;
  }

  /** A unit that the plan leaves out breaks the corridor, and opens a ring into a line. */
  public static List<CorridorSegment> of(Corridor corridor, Assignment plan) {
    List<Integer> order = new ArrayList<>(corridor.order());
    OptionalInt gap =
        IntStream.range(0, order.size()).filter(i -> !plan.places(order.get(i))).findFirst();
    if (corridor.ring() && gap.isPresent()) {
      Collections.rotate(order, -gap.getAsInt());
    }
    List<CorridorSegment> segments = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= order.size(); end++) {
      if (end == order.size() || !plan.places(order.get(end))) {
        if (end > start) {
          int[] units = order.subList(start, end).stream().mapToInt(Integer::intValue).toArray();
          segments.add(new CorridorSegment(units, corridor.ring() && gap.isEmpty()));
        }
        start = end + 1;
      }
    }
    return segments;
  }

  int length() {
    return units.length;
  }

  boolean isRing() {
    return ring;
  }

  /** The unit at a position. On a ring, positions run on past the end. */
  int unit(int position) {
    return units[position % units.length];
  }

  /** The position just past the longest interval that begins at {@code start}. */
  int limit(int start) {
    return ring ? start + units.length : units.length;
  }

  /** The units from {@code start} up to, but without, {@code end}. */
  int[] units(int start, int end) {
    return IntStream.range(start, end).map(this::unit).toArray();
  }
}
