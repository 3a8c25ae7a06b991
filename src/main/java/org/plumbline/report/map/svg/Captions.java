package org.plumbline.report.map.svg;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.criteria.RegionFinding;
import org.plumbline.report.map.MapWords;
import org.plumbline.report.map.layer.MapModel;

/** The sentences under a picture, which say what it shows and how far to trust it. */
public final class Captions {
  private Captions() {}

  public static String of(MapModel model, ResolvedView resolved) {
    MapWords words = model.words;
    List<String> sentences = new ArrayList<>();
    sentences.add(words.get("caption.plan", model.title(resolved.layer())));
    model.caution(resolved.layer()).ifPresent(sentences::add);
    resolved.theme().ifPresent(theme -> sentences.add(theme.caption(words)));
    resolved.gapTheme().flatMap(theme -> theme.gapNote(words)).ifPresent(sentences::add);
    resolved
        .other()
        .ifPresent(
            other ->
                sentences.add(
                    words.get(
                        "caption.moved", model.title(other), resolved.marked().cardinality())));
    resolved.region().ifPresent(group -> sentences.add(region(model, group)));
    resolved
        .trade()
        .ifPresent(
            flows -> {
              sentences.add(flows.caption(words));
              if (resolved.arrows().size() < flows.arrows().size()) {
                sentences.add(
                    words.get(
                        "caption.some-arrows", resolved.arrows().size(), flows.arrows().size()));
              }
            });
    if (!resolved.districts().isEmpty()) {
      sentences.add(words.get("caption.picked"));
    }
    model.geometryNote().ifPresent(sentences::add);
    sentences.addAll(model.credits());
    return String.join(" ", sentences);
  }

  public static String region(MapModel model, RegionFinding.Region group) {
    return model.study.settings().publishUnitCounts()
        ? model.words.get("caption.deviating", group.side(), group.people(), group.unhappy())
        : model.words.get("caption.deviating-uncounted", group.side());
  }
}
