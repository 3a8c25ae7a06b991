package org.plumbline.report.map;

import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Study;
import org.plumbline.report.html.Templates;
import org.plumbline.report.map.data.MapData;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.svg.Captions;
import org.plumbline.report.map.svg.ResolvedView;
import org.plumbline.report.map.svg.StaticMap;

/** Fills the templates {@code map.html} and {@code map-figure.html}. */
final class MapMarkup {
  private final MapModel model;

  MapMarkup(MapModel model) {
    this.model = model;
  }

  /** The controls and the data, with static maps for paper and for readers without scripts. */
  String section(Optional<Tiles> tiles) {
    Study study = model.study;
    MapView audited = MapView.of(study.audited().id());
    String staticMaps = figure(model.opening());
    if (!study.baseline().id().equals(study.audited().id())) {
      staticMaps += figure(audited.comparedWith(study.baseline().id()));
    }
    boolean streets = model.backdrop.stream().anyMatch(feature -> !feature.name().isEmpty());
    return Templates.fill(
        "map",
        model.words::get,
        Map.of(
            "searchHint",
            model.words.get(streets ? "search.with-streets" : "search.hint"),
            "groundNote",
            model.geometryNote().orElse(""),
            "attribution",
            String.join(" ", model.credits()),
            "pictures",
            staticMaps,
            "data",
            MapData.json(model, tiles)));
  }

  String figure(MapView view) {
    ResolvedView resolved = ResolvedView.of(model, view);
    StaticMap staticMap = new StaticMap(model, resolved);
    return Templates.fill(
        "map-figure",
        model.words::get,
        Map.of(
            "viewBox",
            staticMap.viewBox(),
            "elements",
            staticMap.paint(),
            "name",
            model.words.get("picture.name", model.title(resolved.layer())),
            "key",
            staticMap.key(),
            "marks",
            staticMap.marks(),
            "caption",
            Captions.of(model, resolved)));
  }
}
