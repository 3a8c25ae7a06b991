package org.plumbline.report.map;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.criteria.local.LocalFinding;

/** The sentences under a picture, which say what it shows and how far to trust it. */
final class Captions {
  private Captions() {}

  static String of(Drawing drawing, Scene scene) {
    MapWords words = drawing.words;
    List<String> sentences = new ArrayList<>();
    sentences.add(words.get("caption.plan", drawing.title(scene.plate())));
    drawing.caution(scene.plate()).ifPresent(sentences::add);
    scene.theme().ifPresent(theme -> sentences.add(theme.caption(words)));
    scene.gapTheme().flatMap(theme -> theme.gapNote(words)).ifPresent(sentences::add);
    scene
        .other()
        .ifPresent(
            other ->
                sentences.add(
                    words.get(
                        "caption.moved", drawing.title(other), scene.marked().cardinality())));
    scene.group().ifPresent(group -> sentences.add(deviating(drawing, group)));
    scene
        .trade()
        .ifPresent(
            trade -> {
              sentences.add(trade.caption(words));
              if (scene.arrows().size() < trade.arrows().size()) {
                sentences.add(
                    words.get("caption.some-arrows", scene.arrows().size(), trade.arrows().size()));
              }
            });
    if (!scene.districts().isEmpty()) {
      sentences.add(words.get("caption.picked"));
    }
    drawing.groundNote().ifPresent(sentences::add);
    sentences.addAll(drawing.credits());
    return String.join(" ", sentences);
  }

  static String deviating(Drawing drawing, LocalFinding.DeviatingGroup group) {
    return drawing.study.settings().publishUnitCounts()
        ? drawing.words.get("caption.deviating", group.side(), group.people(), group.unhappy())
        : drawing.words.get("caption.deviating-uncounted", group.side());
  }
}
