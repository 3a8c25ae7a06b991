package org.plumbline.study.plans;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.study.keys.StudyKey;

/** Reads {@code alternatives.closable}: rows of the sites' file, or a list of ids. */
public final class ClosableSites {
  private ClosableSites() {}

  /** Site indices, ascending. A row that is no site of the study has nothing to close. */
  public static List<Integer> read(
      StudyKey key, Districts districts, SiteNames names, Optional<SiteTable> table) {
    if (!key.isMapping()) {
      return key.texts().stream()
          .map(name -> names.require(name, key))
          .filter(site -> site != SiteNames.UNUSED)
          .sorted()
          .distinct()
          .toList();
    }
    IntPredicate chosen =
        table
            .orElseThrow(
                () ->
                    key.fault(
                        "chooses rows of sites.file, and there is none. Give that file, or a list of ids."))
            .matching(key);
    return IntStream.range(0, districts.rows().size())
        .filter(site -> chosen.test(districts.rows().get(site)))
        .boxed()
        .toList();
  }
}
