package org.plumbline.report.map.layer;

import java.util.List;
import org.plumbline.model.StudyKind;

/**
 * The sites that a plan closes and opens against the baseline, by index, where the map has them.
 */
public record SiteChanges(List<Integer> closed, List<Integer> opened) {
  public static SiteChanges of(MapModel model, PlanLayer layer) {
    return layer
        .plan()
        .change()
        // A plan that leaves people out has not closed their schools.
        .filter(change -> layer.plan().isComparableWith(model.layers.get(0).plan()))
        .filter(change -> model.study.kind() == StudyKind.SCHOOLS && model.geometry.isGeographic())
        .map(
            change ->
                new SiteChanges(
                    located(model, layer, change.closed()), located(model, layer, change.opened())))
        .orElse(new SiteChanges(List.of(), List.of()));
  }

  private static List<Integer> located(MapModel model, PlanLayer layer, List<String> ids) {
    return ids.stream()
        .flatMapToInt(id -> layer.index(id).stream())
        .filter(site -> site < model.study.sites().size())
        .filter(site -> model.study.sites().get(site).location().isPresent())
        .boxed()
        .toList();
  }
}
