package org.plumbline.report.map.svg;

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
import org.plumbline.report.map.geometry.Arc;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.theme.Palette;

/** Paints the units that lie in the viewport, whether they are shapes or dots. */
final class UnitPainter {
  private static final int HALO = 5;
  private static final String DOT_EDGE = "#8d96a3";

  /** The opacity of a dot's Voronoi cell, as the last two digits of its colour. */
  private static final String TINT = "55";

  private final MapGeometry geometry;
  private final Viewport viewport;
  private final SvgLayers svg;
  private final BitSet visible = new BitSet();

  UnitPainter(MapModel model, Viewport viewport, SvgLayers svg) {
    this.geometry = model.geometry;
    this.viewport = viewport;
    this.svg = svg;
    IntStream.range(0, model.boxes.size())
        .filter(unit -> viewport.window.intersects(model.boxes.get(unit)))
        .forEach(visible::set);
  }

  IntStream visible() {
    return visible.stream();
  }

  /** Gives each unit the colour of its label. */
  void fill(IntUnaryOperator labelOf, IntFunction<String> colourOf) {
    boolean dotted = geometry.kind() != MapGeometry.Kind.SHAPES;
    regions(labelOf, label -> colourOf.apply(label) + (dotted ? TINT : ""));
    if (dotted) {
      if (geometry.topology().isEmpty()) {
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

  void fade(IntPredicate faded, String colour) {
    regions(unit -> faded.test(unit) ? 0 : -1, label -> colour);
    if (geometry.topology().isEmpty()) {
      dots(visible().filter(faded), colour, 1);
    }
  }

  /**
   * Outlines the units of each non-negative label. Where there are no borders it paints a halo
   * under the dots, so fill them afterwards.
   */
  void outline(IntUnaryOperator labelOf, int width) {
    if (geometry.topology().isPresent()) {
      svg.stroke(
          Palette.INK, width, borders(labelOf).map(arc -> viewport.path(List.of(arc.line()))));
    } else {
      IntPredicate inside = unit -> labelOf.applyAsInt(unit) >= 0;
      dots(visible().filter(inside), Palette.INK, HALO + width / 2 + 1);
      dots(visible().filter(inside), "#fff", HALO - 1);
    }
  }

  /** The visible arcs between units of different labels. */
  Stream<Arc> borders(IntUnaryOperator labelOf) {
    return geometry.topology().stream()
        .flatMap(topology -> topology.borders(labelOf).stream())
        .filter(arc -> visible.get(arc.unit()));
  }

  private void regions(IntUnaryOperator labelOf, IntFunction<String> colourOf) {
    geometry
        .topology()
        .map(
            topology -> topology.regions(unit -> visible.get(unit) ? labelOf.applyAsInt(unit) : -1))
        .orElse(Collections.emptySortedMap())
        .forEach(
            (label, loops) -> svg.fill(colourOf.apply(label), loops.stream().map(viewport::path)));
  }

  private void dots(IntStream units, String colour, int extraRadius) {
    Map<Integer, List<String>> bySize = new TreeMap<>();
    units
        .mapToObj(geometry.units()::get)
        .forEach(
            dot ->
                bySize
                    .computeIfAbsent(viewport.dotRadius(dot), radius -> new ArrayList<>())
                    .add(viewport.dot(dot.centre())));
    bySize.forEach((radius, dots) -> svg.stroke(colour, 2 * (radius + extraRadius), dots.stream()));
  }
}
