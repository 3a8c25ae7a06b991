package org.plumbline.report.map;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.audit.Audit;
import org.plumbline.criteria.Complaint;
import org.plumbline.report.html.BrowserFiles;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.work.Lazy;

/** Every map of one audit: the live one, and pictures of any view. Safe for several threads. */
public final class AuditMaps {
  private final Audit audit;
  private final MapWords words;
  private final Lazy<MapModel> model;

  private AuditMaps(Audit audit, Locale language) {
    this.audit = audit;
    words = new MapWords(audit.study().kind(), language);
    model = new Lazy<>(() -> new MapModel(audit, MapGeometry.of(audit.study()), words));
  }

  /** Costs nothing until something is drawn. */
  public static AuditMaps of(Audit audit, Locale language) {
    return new AuditMaps(audit, language);
  }

  /** The style sheet that a page with pictures but no live map needs. */
  public static String pictureCss() {
    return BrowserFiles.styles("map-figure");
  }

  /** False for a study with neither coordinates nor neighbours. */
  public boolean isDrawn() {
    return MapGeometry.exists(audit.study());
  }

  public MapSection section() {
    String pageScript = BrowserFiles.script("page");
    String css = BrowserFiles.styles("sorting");
    if (!isDrawn()) {
      return new MapSection("", css, List.of(pageScript), List.of("data:"));
    }
    Optional<Tiles> tiles =
        Tiles.of(audit.study().backdrop(), words)
            .filter(any -> model.get().geometry.isGeographic());
    return new MapSection(
        new MapMarkup(model.get()).section(tiles),
        BrowserFiles.leafletStyles()
            + pictureCss()
            + BrowserFiles.styles("map", "map-stage", "map-aside")
            + css,
        List.of(pageScript, BrowserFiles.leafletScript(), BrowserFiles.script("map")),
        Stream.concat(Stream.of("data:"), tiles.map(Tiles::source).stream()).toList());
  }

  /** Whether the map has arrows for this trade. */
  public boolean hasTrade(String from, String to) {
    return isDrawn()
        && model.get().trade(List.of(from, to)).filter(flows -> !flows.envy()).isPresent();
  }

  /** The view that best shows a complaint's evidence; {@code colouring} applies to districts. */
  public MapView view(Complaint complaint, UnaryOperator<MapView> colouring) {
    return ComplaintViews.of(audit, complaint, colouring);
  }

  /** A figure that needs no script; empty when there is no map. */
  public String picture(MapView view) {
    return isDrawn() ? new MapMarkup(model.get()).figure(view) : "";
  }
}
