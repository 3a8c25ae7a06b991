package org.plumbline.report.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.ground.Landmark;

/** A still map of one scene, as SVG, closed in on whatever the scene picks out. */
final class Picture {
  private static final String LANDMARK = "#b4bac3";
  private static final String WATER = "#d5e4f0";
  private static final String WATER_BESIDE_CLASSES = "#efefec";
  private static final String LANDMARK_THROUGH_FILL = "#ffffffb0";
  private static final String VEIL = "#ffffffb8";

  private final Drawing drawing;
  private final Scene scene;
  private final Assignment main;
  private final Sheet sheet;
  private final Canvas canvas = new Canvas();
  private final Brush brush;
  private final IntUnaryOperator labelOf;

  Picture(Drawing drawing, Scene scene) {
    this.drawing = drawing;
    this.scene = scene;
    main = scene.plate().main();
    sheet = new Sheet(focus());
    brush = new Brush(drawing, sheet, canvas);
    labelOf =
        scene
            .theme()
            .map(this::classes)
            .orElse(unit -> 1 + scene.plate().identity(main.district(unit)));
  }

  /** What is picked out, with enough around it to tell where it is. */
  private Envelope focus() {

    Envelope focus = new Envelope();
    if (!scene.marked().isEmpty()) {
      scene.marked().stream().forEach(unit -> focus.expandToInclude(drawing.boxes.get(unit)));
    } else if (scene.trade().isPresent()) {
      scene.concerned().stream()
          .mapToObj(scene.anchors()::get)
          .flatMap(Optional::stream)
          .forEach(site -> focus.expandToInclude(site.around(0)));
    } else {
      IntStream.range(0, main.units())
          .filter(scene::picks)
          .forEach(unit -> focus.expandToInclude(drawing.boxes.get(unit)));
    }
    if (focus.isNull()) {
      return drawing.extent;
    }
    // Sites may stand outside every unit.
    Envelope everything = new Envelope(drawing.extent);
    everything.expandToInclude(focus);
    focus.expandBy(Math.max(0.15 * focus.maxExtent(), 0.02 * drawing.extent.maxExtent()));
    return focus.intersection(everything);
  }

  /** Counted from 1, with 0 for no figure. */
  private IntUnaryOperator classes(Theme theme) {
    double[] districts = theme.districts().of(scene.plate());
    if (districts.length > 0) {
      return unit ->
          main.places(unit) ? 1 + theme.scale().classOf(districts[main.district(unit)]) : 0;
    }
    double[] units = theme.units().of(scene.plate());
    return unit -> 1 + theme.scale().classOf(units[unit]);
  }

  String viewBox() {
    return "0 0 " + Sheet.WIDTH + " " + sheet.height;
  }

  /** What each colour stands for, in order. District colours stand for nothing. */
  Map<String, String> key() {
    Map<String, String> colours = new LinkedHashMap<>();
    for (Theme theme : scene.theme().stream().toList()) {
      theme
          .scale()
          .labels(drawing.words)
          .forEach(label -> colours.put(label, colour(colours.size() + 1)));
    }
    if (brush.visible().anyMatch(unit -> labelOf.applyAsInt(unit) == 0)) {
      colours.put(
          scene
              .theme()
              .map(theme -> theme.missing(drawing.words))
              .orElse(drawing.words.get("live.unassigned")),
          Palette.NO_DATA);
    }
    return colours;
  }

  String paint() {
    canvas.fill(scene.theme().isPresent() ? WATER_BESIDE_CLASSES : WATER, landmarks(true));
    canvas.stroke(LANDMARK, 2, landmarks(false));
    if (drawing.ground.mesh().isPresent()) {
      fill();
      canvas.stroke(LANDMARK_THROUGH_FILL, 3, landmarks(false));
    }
    Borders borders = Borders.draw(drawing, scene, sheet, brush, canvas);
    outlines();
    borders.drawGaps();
    if (drawing.ground.mesh().isEmpty()) {
      fill();
    }
    Lettering lettering = new Lettering(drawing, scene, sheet, canvas);
    lettering.arrows();
    lettering.scaleBar();
    lettering.names();
    return canvas.elements();
  }

  private Stream<String> landmarks(boolean areas) {
    return drawing.landmarks.stream()
        .filter(landmark -> landmark.area() == areas)
        .map(Landmark::line)
        .filter(line -> sheet.window.intersects(line.bounds()))
        .map(line -> sheet.path(List.of(line)));
  }

  /** A veil over a theme would make its colours belie the key. */
  private void fill() {
    brush.fill(labelOf, this::colour);
    if (!scene.marked().isEmpty() && scene.theme().isEmpty()) {
      brush.veil(unit -> !scene.marked().get(unit), VEIL);
    }
  }

  private String colour(int label) {
    return label == 0
        ? Palette.NO_DATA
        : scene
            .theme()
            .map(theme -> theme.scale().colours())
            .orElse(drawing.colours)
            .get(label - 1);
  }

  private void outlines() {
    if (!scene.districts().isEmpty()) {
      brush.outline(unit -> scene.picks(unit) ? main.district(unit) : -1, 5);
    }
    if (!scene.marked().isEmpty()) {
      brush.outline(unit -> scene.marked().get(unit) ? 0 : -1, scene.other().isPresent() ? 3 : 7);
    }
  }
}
