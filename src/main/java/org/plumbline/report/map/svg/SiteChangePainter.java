package org.plumbline.report.map.svg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.report.map.geometry.GridPoint;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.PlanLayer;
import org.plumbline.report.map.layer.SiteChanges;
import org.plumbline.report.map.theme.Palette;

/** Marks the closed sites of a static map with a cross, and the opened ones with a ring. */
final class SiteChangePainter {
  private static final int RADIUS = 13;

  private final MapModel model;
  private final Viewport viewport;
  private final List<Integer> closed;
  private final List<Integer> opened;

  SiteChangePainter(MapModel model, PlanLayer layer, Viewport viewport) {
    this.model = model;
    this.viewport = viewport;
    SiteChanges changes = SiteChanges.of(model, layer);
    closed = changes.closed().stream().filter(this::isVisible).toList();
    opened = changes.opened().stream().filter(this::isVisible).toList();
  }

  /** The closed sites in view. */
  List<Integer> closed() {
    return closed;
  }

  /** The label of each kind of mark in view, by its class in the style sheet. */
  Map<String, String> key() {
    Map<String, String> key = new LinkedHashMap<>();
    if (!closed.isEmpty()) {
      key.put("map-closed", model.words.get("live.closed"));
    }
    if (!opened.isEmpty()) {
      key.put("map-opened", model.words.get("live.opened"));
    }
    return key;
  }

  void paint(SvgLayers svg) {
    int width = 2 * RADIUS;
    String cross = "m-%1$d-%1$dl%2$d %2$dm0-%2$dl-%2$d %2$d";
    String ring = "m-%1$d 0a%1$d %1$d 0 1 0 %2$d 0a%1$d %1$d 0 1 0-%2$d 0";
    paint(svg, closed, String.format(Locale.ROOT, cross, RADIUS, width), Palette.CLOSED);
    paint(svg, opened, String.format(Locale.ROOT, ring, RADIUS + 4, width + 8), Palette.OPENED);
  }

  private void paint(SvgLayers svg, List<Integer> sites, String shape, String colour) {
    List<String> paths =
        sites.stream()
            .map(site -> viewport.place(position(site)))
            .map(point -> "M" + point.x() + " " + point.y() + shape)
            .toList();
    svg.stroke("#fff", 15, paths.stream());
    svg.stroke(colour, 8, paths.stream());
  }

  GridPoint position(int site) {
    return model.geometry.sites().get(site).orElseThrow().centre();
  }

  private boolean isVisible(int site) {
    return viewport.window.covers(position(site).around(0));
  }
}
