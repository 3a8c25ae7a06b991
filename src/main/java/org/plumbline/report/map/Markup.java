package org.plumbline.report.map;

import java.util.Optional;
import org.plumbline.model.Study;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills the templates {@code map.html} and {@code map-figure.html}. */
final class Markup {
  private final Drawing drawing;
  private final TemplateEngine engine = new TemplateEngine();

  Markup(Drawing drawing) {
    this.drawing = drawing;
    ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
    resolver.setPrefix("templates/");
    resolver.setSuffix(".html");
    resolver.setCharacterEncoding("UTF-8");
    engine.setTemplateResolver(resolver);
  }

  /** The controls and the data, with pictures for paper and for readers without scripts. */
  String section(Optional<Tiles> tiles) {
    Study study = drawing.study;
    MapView audited = MapView.of(study.audited().id());
    String pictures = figure(drawing.opening());
    if (!study.baseline().id().equals(study.audited().id())) {
      pictures += figure(audited.comparedWith(study.baseline().id()));
    }
    Context context = new Context(drawing.words.language());
    context.setVariable("words", drawing.words.section("control"));
    boolean streets = drawing.landmarks.stream().anyMatch(landmark -> !landmark.name().isEmpty());
    context.setVariable(
        "searchHint", drawing.words.get(streets ? "search.with-streets" : "search.hint"));
    context.setVariable("groundNote", drawing.groundNote().orElse(""));
    context.setVariable("attribution", String.join(" ", drawing.credits()));
    context.setVariable("pictures", pictures);
    context.setVariable("data", MapData.json(drawing, tiles));
    return engine.process("map", context);
  }

  String figure(MapView view) {
    Scene scene = Scene.of(drawing, view);
    Picture picture = new Picture(drawing, scene);
    Context context = new Context(drawing.words.language());
    context.setVariable("viewBox", picture.viewBox());
    context.setVariable("elements", picture.paint());
    context.setVariable("name", drawing.words.get("picture.name", drawing.title(scene.plate())));
    context.setVariable("key", picture.key());
    context.setVariable("caption", Captions.of(drawing, scene));
    return engine.process("map-figure", context);
  }
}
