package org.plumbline.report.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.report.map.ground.Arc;
import org.plumbline.report.map.ground.Ground;

/** Paints the units that lie on a sheet, whether they are shapes or dots. */
final class Brush {
  private static final int HALO = 5;

  private final Ground ground;
  private final Sheet sheet;
  private final Svg svg;
  private final BitSet visible = new BitSet();

  Brush(Drawing drawing, Sheet sheet, Svg svg) {
    this.ground = drawing.ground;
    this.sheet = sheet;
    this.svg = svg;
    IntStream.range(0, drawing.boxes.size())
        .filter(unit -> sheet.window.intersects(drawing.boxes.get(unit)))
        .forEach(visible::set);
  }

  /** Gives each unit the colour of its label; a negative label leaves it bare. */
  void fill(IntUnaryOperator labelOf, IntFunction<String> colourOf) {
    IntUnaryOperator shown = unit -> visible.get(unit) ? labelOf.applyAsInt(unit) : -1;
    if (ground.mesh().isPresent()) {
      ground
          .mesh()
          .get()
          .regions(shown)
          .forEach(
              (label, loops) -> svg.fill(colourOf.apply(label), loops.stream().map(sheet::path)));
    } else {
      Map<Integer, List<Integer>> units =
          visible.stream()
              .boxed()
              .collect(Collectors.groupingBy(shown::applyAsInt, TreeMap::new, Collectors.toList()));
      units.forEach(
          (label, members) -> {
            if (label >= 0) {
              dots(members, colourOf.apply(label), 0);
            }
          });
    }
  }

  /** Draws round a set of shapes. For dots it lays a dark ground, so fill them afterwards. */
  void outline(IntPredicate members, int width) {
    IntUnaryOperator inside = unit -> members.test(unit) ? 0 : -1;
    if (ground.mesh().isPresent()) {
      svg.stroke(Palette.INK, width, borders(inside).map(arc -> sheet.path(List.of(arc.line()))));
    } else {
      List<Integer> units = visible.stream().filter(members).boxed().toList();
      dots(units, Palette.INK, HALO + width / 2 + 1);
      dots(units, "#fff", HALO - 1);
    }
  }

  /** The visible arcs between shapes of different labels. */
  Stream<Arc> borders(IntUnaryOperator labelOf) {
    return ground.mesh().stream()
        .flatMap(mesh -> mesh.borders(labelOf).stream())
        .filter(arc -> visible.get(arc.unit()));
  }

  private void dots(List<Integer> units, String colour, int swelling) {
    Map<Integer, List<String>> bySize = new TreeMap<>();
    for (int unit : units) {
      Ground.Disc dot = ground.units().get(unit);
      bySize
          .computeIfAbsent(sheet.dotRadius(dot), radius -> new ArrayList<>())
          .add(sheet.dot(dot.centre()));
    }
    bySize.forEach((radius, dots) -> svg.stroke(colour, 2 * (radius + swelling), dots.stream()));
  }
}
