package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.study.rows.IdIndex;

/** A map of walk zones, and its column that names the sites. */
record WalkZonesGuess(Dataset map, ColumnProfile id) {
  /** They name the schools as a plan does, but cover only the ground near each. */
  static boolean isOne(Dataset dataset) {
    return dataset.table().hasPolygons() && Names.hasWord(dataset.stem(), "walk(ing|ers?|zones?)?");
  }

  /** The column that names the most sites in use, if one names any. */
  static Optional<WalkZonesGuess> find(List<Dataset> datasets, SitesGuess sites) {
    Set<String> names =
        Stream.concat(
                sites.rows().stream().map(sites.id()::cell), sites.aliases().keySet().stream())
            .map(IdIndex::normalized)
            .collect(Collectors.toSet());
    ToLongFunction<WalkZonesGuess> named =
        zones -> zones.id.essences().stream().filter(names::contains).count();
    return datasets.stream()
        .filter(WalkZonesGuess::isOne)
        .flatMap(
            map ->
                map.columns().stream()
                    .filter(column -> !column.isRowNumber())
                    .map(column -> new WalkZonesGuess(map, column)))
        .filter(zones -> named.applyAsLong(zones) > 0)
        .max(Comparator.comparingLong(named));
  }

  void write(StudyText text) {
    text.section(
        "walk-zones",
        () -> {
          map.cite(text, "those who live in their own site's zone are counted as walkers");
          text.id(id, "names the sites");
        });
  }
}
