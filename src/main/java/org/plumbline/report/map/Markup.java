package org.plumbline.report.map;

import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Study;
import org.plumbline.report.html.Templates;

/** Fills the templates {@code map.html} and {@code map-figure.html}. */
final class Markup {
  private final Drawing drawing;

  Markup(Drawing drawing) {
    this.drawing = drawing;
  }

  /** The controls and the data, with pictures for paper and for readers without scripts. */
  String section(Optional<Tiles> tiles) {
    Study study = drawing.study;
    MapView audited = MapView.of(study.audited().id());
    String pictures = figure(drawing.opening());
    if (!study.baseline().id().equals(study.audited().id())) {
      pictures += figure(audited.comparedWith(study.baseline().id()));
    }
    boolean streets = drawing.landmarks.stream().anyMatch(landmark -> !landmark.name().isEmpty());
    return Templates.fill(
        "map",
        drawing.words::get,
        Map.of(
            "searchHint",
            drawing.words.get(streets ? "search.with-streets" : "search.hint"),
            "groundNote",
            drawing.groundNote().orElse(""),
            "attribution",
            String.join(" ", drawing.credits()),
            "pictures",
            pictures,
            "data",
            MapData.json(drawing, tiles)));
  }

  String figure(MapView view) {
    Scene scene = Scene.of(drawing, view);
    Picture picture = new Picture(drawing, scene);
    return Templates.fill(
        "map-figure",
        drawing.words::get,
        Map.of(
            "viewBox",
            picture.viewBox(),
            "elements",
            picture.paint(),
            "name",
            drawing.words.get("picture.name", drawing.title(scene.plate())),
            "key",
            picture.key(),
            "caption",
            Captions.of(drawing, scene)));
  }
}
