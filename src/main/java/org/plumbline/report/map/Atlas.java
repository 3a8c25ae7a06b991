package org.plumbline.report.map;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.report.map.ground.Ground;

/** Every map of one audit: the live one, and pictures of any view. */
public final class Atlas {
  private final Audit audit;
  private final Optional<Drawing> drawing;
  private final Optional<Markup> markup;

  private Atlas(Audit audit, Locale language) {
    this.audit = audit;
    Words words = new Words(audit.study().kind(), language);
    drawing = Ground.of(audit.study()).map(ground -> new Drawing(audit, ground, words));
    markup = drawing.map(Markup::new);
  }

  public static Atlas of(Audit audit, Locale language) {
    return new Atlas(audit, language);
  }

  /** The style sheet that a page with pictures but no live map needs. */
  public static String pictureCss() {
    return Assets.styles("map-figure");
  }

  /** False for a study with neither coordinates nor neighbours. */
  public boolean isDrawn() {
    return drawing.isPresent();
  }

  public MapSection section() {
    String pageScript = Assets.script("page");
    String css = pictureCss() + Assets.styles("map");
    if (drawing.isEmpty()) {
      return new MapSection("", css, List.of(pageScript), List.of("data:"));
    }
    Optional<Tiles> tiles =
        Tiles.of(audit.study().backdrop(), drawing.get().words)
            .filter(any -> drawing.get().ground.isOnEarth());
    return new MapSection(
        markup.orElseThrow().section(tiles),
        Assets.leafletStyles() + css,
        List.of(pageScript, Assets.leafletScript(), Assets.script("map")),
        Stream.concat(Stream.of("data:"), tiles.map(Tiles::source).stream()).toList());
  }

  /** Whether the map has arrows for this trade. */
  public boolean hasTrade(String from, String to) {
    return drawing
        .flatMap(drawn -> drawn.trade(List.of(from, to)))
        .filter(trade -> !trade.envy())
        .isPresent();
  }

  /** The view that best shows a complaint's evidence. */
  public MapView view(FiledComplaint filed) {
    return ComplaintViews.of(audit, filed.complaint());
  }

  /** A figure that needs no script; empty when there is no map. */
  public String picture(MapView view) {
    return markup.map(drawn -> drawn.figure(view)).orElse("");
  }
}
