package org.plumbline.report.map.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * Every border, stored once. The arcs around any set of units join end to end into closed loops, so
 * units, districts and deviating groups are all drawn from the same arcs.
 */
public record Topology(List<Arc> arcs) {
  /**
   * The loops around the units of each label, to be filled by the non-zero rule. A loop is a list
   * of lines, each starting where the last ended. Units with a negative label are left out.
   */
  public SortedMap<Integer, List<List<Polyline>>> regions(IntUnaryOperator labelOf) {
    SortedMap<Integer, List<Polyline>> sides = new TreeMap<>();
    for (Arc arc : arcs) {
      int own = labelOf.applyAsInt(arc.unit());
      int other = arc.shared() ? labelOf.applyAsInt(arc.across()) : -1;
      if (own != other && own >= 0) {
        sides.computeIfAbsent(own, label -> new ArrayList<>()).add(arc.line());
      }
      if (own != other && other >= 0) {
        sides.computeIfAbsent(other, label -> new ArrayList<>()).add(arc.line().reversed());
      }
    }
    SortedMap<Integer, List<List<Polyline>>> regions = new TreeMap<>();
    sides.forEach((label, lines) -> regions.put(label, loops(lines)));
    return regions;
  }

  /** The arcs with different labels on their two sides; outside all units the label is -1. */
  public List<Arc> borders(IntUnaryOperator labelOf) {
    return arcs.stream()
        .filter(
            arc ->
                labelOf.applyAsInt(arc.unit())
                    != (arc.across() == Arc.NO_UNIT ? -1 : labelOf.applyAsInt(arc.across())))
        .toList();
  }

  /** As many lines leave each point as reach it, so a walk can only stop where it began. */
  private static List<List<Polyline>> loops(List<Polyline> lines) {
    Map<GridPoint, Deque<Polyline>> leaving = new HashMap<>();
    lines.forEach(
        line -> leaving.computeIfAbsent(line.first(), point -> new ArrayDeque<>(2)).add(line));
    List<List<Polyline>> loops = new ArrayList<>();
    for (Polyline start : lines) {
      List<Polyline> loop = new ArrayList<>();
      Deque<Polyline> onward = leaving.get(start.first());
      while (onward != null && !onward.isEmpty()) {
        Polyline next = onward.remove();
        loop.add(next);
        onward = leaving.get(next.last());
      }
      if (!loop.isEmpty()) {
        loops.add(loop);
      }
    }
    return loops;
  }
}
