package org.plumbline.report.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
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
  private static final String DOT_EDGE = "#8d96a3";

  /** The opacity of the land around a dot, as the last two digits of its colour. */
  private static final String TINT = "55";

  private final Ground ground;
  private final Sheet sheet;
  private final Canvas canvas;
  private final BitSet visible = new BitSet();

  Brush(Drawing drawing, Sheet sheet, Canvas canvas) {
    this.ground = drawing.ground;
    this.sheet = sheet;
    this.canvas = canvas;
    IntStream.range(0, drawing.boxes.size())
        .filter(unit -> sheet.window.intersects(drawing.boxes.get(unit)))
        .forEach(visible::set);
  }

  IntStream visible() {
    return visible.stream();
  }

  /** Gives each unit the colour of its label. */
  void fill(IntUnaryOperator labelOf, IntFunction<String> colourOf) {
    boolean dotted = ground.kind() != Ground.Kind.SHAPES;
    regions(labelOf, label -> colourOf.apply(label) + (dotted ? TINT : ""));
    if (dotted) {
      if (ground.mesh().isEmpty()) {
        dots(visible(), DOT_EDGE, 1);
      }
      visible()
          .boxed()
          .collect(Collectors.groupingBy(labelOf::applyAsInt, TreeMap::new, Collectors.toList()))
          .forEach(
              (label, units) ->
                  dots(units.stream().mapToInt(Integer::intValue), colourOf.apply(label), 0));
    }
  }

  void veil(IntPredicate veiled, String colour) {
    regions(unit -> veiled.test(unit) ? 0 : -1, label -> colour);
    if (ground.mesh().isEmpty()) {
      dots(visible().filter(veiled), colour, 1);
    }
  }

  /**
   * Draws round the units of each label but a negative one. Where there are no borders it lays a
   * dark ground for the dots, so fill them afterwards.
   */
  void outline(IntUnaryOperator labelOf, int width) {
    if (ground.mesh().isPresent()) {
      canvas.stroke(
          Palette.INK, width, borders(labelOf).map(arc -> sheet.path(List.of(arc.line()))));
    } else {
      IntPredicate inside = unit -> labelOf.applyAsInt(unit) >= 0;
      dots(visible().filter(inside), Palette.INK, HALO + width / 2 + 1);
      dots(visible().filter(inside), "#fff", HALO - 1);
    }
  }

  /** The visible arcs between units of different labels. */
  Stream<Arc> borders(IntUnaryOperator labelOf) {
    return ground.mesh().stream()
        .flatMap(mesh -> mesh.borders(labelOf).stream())
        .filter(arc -> visible.get(arc.unit()));
  }

  private void regions(IntUnaryOperator labelOf, IntFunction<String> colourOf) {
    ground
        .mesh()
        .map(mesh -> mesh.regions(unit -> visible.get(unit) ? labelOf.applyAsInt(unit) : -1))
        .orElse(Collections.emptySortedMap())
        .forEach(
            (label, loops) -> canvas.fill(colourOf.apply(label), loops.stream().map(sheet::path)));
  }

  private void dots(IntStream units, String colour, int swelling) {
    Map<Integer, List<String>> bySize = new TreeMap<>();
    units
        .mapToObj(ground.units()::get)
        .forEach(
            dot ->
                bySize
                    .computeIfAbsent(sheet.dotRadius(dot), radius -> new ArrayList<>())
                    .add(sheet.dot(dot.centre())));
    bySize.forEach((radius, dots) -> canvas.stroke(colour, 2 * (radius + swelling), dots.stream()));
  }
}
