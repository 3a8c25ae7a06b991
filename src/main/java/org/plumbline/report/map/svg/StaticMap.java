package org.plumbline.report.map.svg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.geometry.BackdropFeature;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.theme.Palette;
import org.plumbline.report.map.theme.Theme;

/** A static SVG map of one view, zoomed to whatever the view highlights. */
public final class StaticMap {
  private static final String BACKDROP = "#b4bac3";
  private static final String WATER = "#d5e4f0";
  private static final String WATER_BESIDE_CLASSES = "#efefec";
  private static final String BACKDROP_THROUGH_FILL = "#ffffffb0";
  private static final String FADE = "#ffffffb8";

  private final MapModel model;
  private final ResolvedView resolved;
  private final Assignment main;
  private final Viewport viewport;
  private final SvgLayers svg = new SvgLayers();
  private final UnitPainter painter;
  private final SiteChangePainter siteChanges;
  private final IntUnaryOperator labelOf;

  public StaticMap(MapModel model, ResolvedView resolved) {
    this.model = model;
    this.resolved = resolved;
    main = resolved.layer().main();
    viewport = new Viewport(focus());
    painter = new UnitPainter(model, viewport, svg);
    siteChanges = new SiteChangePainter(model, resolved, viewport);
    labelOf =
        resolved
            .theme()
            .map(this::classes)
            .orElse(unit -> 1 + resolved.layer().identity(main.district(unit)));
  }

  /** The highlighted area, with a margin for context. */
  private Envelope focus() {

    Envelope focus = new Envelope();
    if (!resolved.marked().isEmpty()) {
      resolved.marked().stream().forEach(unit -> focus.expandToInclude(model.boxes.get(unit)));
    } else if (resolved.trade().isPresent()) {
      resolved.concerned().stream()
          .mapToObj(resolved.anchors()::get)
          .flatMap(Optional::stream)
          .forEach(site -> focus.expandToInclude(site.around(0)));
    } else {
      IntStream.range(0, main.units())
          .filter(resolved::isSelected)
          .forEach(unit -> focus.expandToInclude(model.boxes.get(unit)));
    }
    if (focus.isNull()) {
      return model.extent;
    }
    // Sites may stand outside every unit.
    Envelope everything = new Envelope(model.extent);
    everything.expandToInclude(focus);
    focus.expandBy(Math.max(0.15 * focus.maxExtent(), 0.02 * model.extent.maxExtent()));
    return focus.intersection(everything);
  }

  /** Counted from 1, with 0 for no figure. */
  private IntUnaryOperator classes(Theme theme) {
    double[] districts = theme.districts().of(resolved.layer());
    if (districts.length > 0) {
      return unit ->
          main.places(unit) ? 1 + theme.scale().classOf(districts[main.district(unit)]) : 0;
    }
    double[] units = theme.units().of(resolved.layer());
    return unit -> 1 + theme.scale().classOf(units[unit]);
  }

  public String viewBox() {
    return "0 0 " + Viewport.WIDTH + " " + viewport.height;
  }

  /** What each colour stands for, in order. District colours stand for nothing. */
  public Map<String, String> key() {
    Map<String, String> colours = new LinkedHashMap<>();
    for (Theme theme : resolved.theme().stream().toList()) {
      theme
          .scale()
          .labels(model.words)
          .forEach(label -> colours.put(label, colour(colours.size() + 1)));
    }
    if (painter.visible().anyMatch(unit -> labelOf.applyAsInt(unit) == 0)) {
      colours.put(
          resolved
              .theme()
              .map(theme -> theme.missing(model.words))
              .orElse(model.words.get("live.unassigned")),
          Palette.NO_DATA);
    }
    return colours;
  }

  /** What each mark on a site stands for, by its class in the style sheet. */
  public Map<String, String> marks() {
    return siteChanges.key();
  }

  public String paint() {
    svg.fill(resolved.theme().isPresent() ? WATER_BESIDE_CLASSES : WATER, backdrop(true));
    svg.stroke(BACKDROP, 2, backdrop(false));
    if (model.geometry.topology().isPresent()) {
      fill();
      svg.stroke(BACKDROP_THROUGH_FILL, 3, backdrop(false));
    }
    BorderPainter borderPainter = BorderPainter.draw(model, resolved, viewport, painter, svg);
    outlines();
    borderPainter.drawGaps();
    if (model.geometry.topology().isEmpty()) {
      fill();
    }
    LabelPainter labelPainter = new LabelPainter(model, resolved, viewport, svg);
    labelPainter.arrows();
    labelPainter.scaleBar();
    siteChanges.paint(svg);
    labelPainter.closedNames(siteChanges);
    labelPainter.names();
    return svg.elements();
  }

  private Stream<String> backdrop(boolean areas) {
    return model.backdrop.stream()
        .filter(feature -> feature.area() == areas)
        .map(BackdropFeature::line)
        .filter(line -> viewport.window.intersects(line.bounds()))
        .map(line -> viewport.path(List.of(line)));
  }

  /** Fading a theme's colours would make them disagree with the key. */
  private void fill() {
    painter.fill(labelOf, this::colour);
    if (!resolved.marked().isEmpty() && resolved.theme().isEmpty()) {
      painter.fade(unit -> !resolved.marked().get(unit), FADE);
    }
  }

  private String colour(int label) {
    return label == 0
        ? Palette.NO_DATA
        : resolved
            .theme()
            .map(theme -> theme.scale().colours())
            .orElse(model.colours)
            .get(label - 1);
  }

  private void outlines() {
    if (!resolved.districts().isEmpty()) {
      painter.outline(unit -> resolved.isSelected(unit) ? main.district(unit) : -1, 5);
    }
    if (!resolved.marked().isEmpty()) {
      painter.outline(
          unit -> resolved.marked().get(unit) ? 0 : -1, resolved.other().isPresent() ? 3 : 7);
    }
  }
}
