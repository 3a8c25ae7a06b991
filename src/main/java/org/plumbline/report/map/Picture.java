package org.plumbline.report.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.ground.Arc;
import org.plumbline.report.map.ground.DistrictPair;
import org.plumbline.report.map.ground.Ground;
import org.plumbline.report.map.ground.Landmark;
import org.plumbline.report.map.ground.Spot;

/** A still map of one scene, as SVG, closed in on whatever the scene picks out. */
final class Picture {
  private static final String BORDER = "#4a5361";
  private static final String LINK = "#b4bac3";
  private static final String LANDMARK_THROUGH_FILL = "#ffffff99";
  private static final String VEIL = "#ffffffc8";
  private static final int THICKEST_BORDER = 13;

  private final Drawing drawing;
  private final Scene scene;
  private final Assignment main;
  private final List<Optional<Spot>> anchors;
  private final Sheet sheet;
  private final Svg svg = new Svg();
  private final Brush brush;

  Picture(Drawing drawing, Scene scene) {
    this.drawing = drawing;
    this.scene = scene;
    main = scene.plate().main();
    anchors = Anchors.of(drawing.ground, scene.plate());
    sheet = new Sheet(focus());
    brush = new Brush(drawing, sheet, svg);
  }

  /** What is picked out, with enough around it to tell where it is. */
  private Envelope focus() {
    BitSet concerned = scene.concerned();
    Envelope focus = new Envelope();
    IntStream.range(0, main.units())
        .filter(
            unit ->
                scene.marked().isEmpty()
                    ? main.places(unit) && concerned.get(main.district(unit))
                    : scene.marked().get(unit))
        .forEach(unit -> focus.expandToInclude(drawing.boxes.get(unit)));
    if (focus.isNull()) {
      return drawing.extent;
    }
    focus.expandBy(Math.max(0.15 * focus.maxExtent(), 0.08 * drawing.extent.maxExtent()));
    return focus.intersection(drawing.extent);
  }

  String viewBox() {
    return "0 0 " + Sheet.WIDTH + " " + sheet.height;
  }

  String paint() {
    List<String> landmarks =
        drawing.landmarks.stream()
            .map(Landmark::line)
            .filter(line -> sheet.window.intersects(line.bounds()))
            .map(line -> sheet.path(List.of(line)))
            .toList();
    svg.stroke(LINK, 2, landmarks.stream());
    if (drawing.ground.mesh().isPresent()) {
      fill();
      svg.stroke(LANDMARK_THROUGH_FILL, 3, landmarks.stream());
      borders();
      outlines();
    } else {
      links();
      outlines();
      fill();
    }
    Lettering lettering = new Lettering(drawing, sheet, svg);
    scene.trade().ifPresent(trade -> lettering.arrows(trade, anchors));
    lettering.scaleBar();
    lettering.names(scene, anchors);
    return svg.elements();
  }

  private void fill() {
    if (scene.theme().isPresent()) {
      Theme theme = scene.theme().get();
      double[] districts = theme.districts().of(scene.plate());
      double[] units = districts.length > 0 ? new double[0] : theme.units().of(scene.plate());
      IntToDoubleFunction value =
          unit ->
              units.length > 0
                  ? units[unit]
                  : main.places(unit) ? districts[main.district(unit)] : Double.NaN;
      brush.fill(
          unit -> 1 + theme.scale().classOf(value.applyAsDouble(unit)),
          label -> label == 0 ? Palette.NO_DATA : theme.scale().colours().get(label - 1));
    } else {
      brush.fill(
          unit -> 1 + scene.plate().identity(main.district(unit)),
          label -> label == 0 ? Palette.NO_DATA : drawing.colours.get(label - 1));
    }
    if (!scene.marked().isEmpty()) {
      brush.fill(unit -> scene.marked().get(unit) ? -1 : 0, label -> VEIL);
    }
  }

  private void borders() {
    IntBinaryOperator width = gapWidths();
    Map<Integer, List<String>> byWidth = new TreeMap<>();
    for (Arc arc : brush.borders(unit -> 1 + main.district(unit)).toList()) {
      int across = arc.across() == Arc.NOBODY ? Assignment.UNASSIGNED : main.district(arc.across());
      byWidth
          .computeIfAbsent(
              width.applyAsInt(main.district(arc.unit()), across), key -> new ArrayList<>())
          .add(sheet.path(List.of(arc.line())));
    }
    byWidth.forEach((thickness, paths) -> svg.stroke(BORDER, thickness, paths.stream()));
  }

  /** Dots have no borders, so lines join the districts that touch. */
  private void links() {
    boolean gaps = scene.theme().filter(theme -> theme.widestGap().isPresent()).isPresent();
    if (scene.plate().keepsUnitsWhole() && (gaps || drawing.ground.kind() == Ground.Kind.GRAPH)) {
      IntBinaryOperator width = gapWidths();
      Map<Integer, List<String>> byWidth = new TreeMap<>();
      for (DistrictPair pair : DistrictPair.touching(drawing.ground.touching(), main)) {
        byWidth
            .computeIfAbsent(
                width.applyAsInt(pair.first(), pair.second()), key -> new ArrayList<>())
            .add(
                sheet.segment(
                    anchors.get(pair.first()).orElseThrow(),
                    anchors.get(pair.second()).orElseThrow()));
      }
      byWidth.forEach(
          (thickness, paths) ->
              svg.stroke(
                  thickness > THICKEST_BORDER / 2 ? BORDER : LINK, thickness, paths.stream()));
    }
  }

  /** The width of the line between two districts. */
  private IntBinaryOperator gapWidths() {
    Optional<Theme> theme = scene.theme().filter(each -> each.widestGap().isPresent());
    if (theme.isEmpty()) {
      return (first, second) -> 2;
    }
    double[] amounts = theme.get().districts().of(scene.plate());
    double widest = theme.get().widestGap().orElseThrow();
    return (first, second) -> {
      double gap = Math.min(first, second) < 0 ? 0 : Math.abs(amounts[first] - amounts[second]);
      return 1 + (int) Math.round((THICKEST_BORDER - 1) * Math.min(1, gap / widest));
    };
  }

  private void outlines() {
    if (!scene.districts().isEmpty()) {
      brush.outline(scene::picks, 6);
    }
    if (!scene.marked().isEmpty()) {
      brush.outline(scene.marked()::get, scene.other().isPresent() ? 3 : 7);
    }
  }
}
