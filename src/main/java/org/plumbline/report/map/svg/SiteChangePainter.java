package org.plumbline.report.map.svg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.report.map.geometry.GridPoint;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.PlanLayer;
import org.plumbline.report.map.layer.SiteChanges;
import org.plumbline.report.map.theme.Palette;

/** Marks the closed sites of a static map with a cross, and the opened ones with a ring. */
final class SiteChangePainter {
  /** Path data, from the site's position. */
  private static final String CROSS = "m-13-13l26 26m0-26l-26 26";

  private static final String RING = "m-17 0a17 17 0 1 0 34 0a17 17 0 1 0-34 0";

  private final MapModel model;
  private final Viewport viewport;
  private final String title;
  private final List<Integer> closed;
  private final List<Integer> opened;

  /**
   * A picture of the baseline shows what the plan that it is compared with would close and open.
   */
  SiteChangePainter(MapModel model, ResolvedView resolved, Viewport viewport) {
    PlanLayer layer =
        resolved
            .other()
            .filter(other -> resolved.layer().plan().change().isEmpty())
            .orElse(resolved.layer());
    title = model.title(layer);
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
      key.put("map-closed", model.words.get("key.closed", title));
    }
    if (!opened.isEmpty()) {
      key.put("map-opened", model.words.get("key.opened", title));
    }
    return key;
  }

  void paint(SvgLayers svg) {
    paint(svg, closed, CROSS, Palette.CLOSED);
    paint(svg, opened, RING, Palette.OPENED);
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
