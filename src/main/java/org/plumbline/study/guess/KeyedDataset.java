package org.plumbline.study.guess;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.study.rows.IdIndex;

/** A dataset that has a row for each of many units, and the column that says which. */
record KeyedDataset(Dataset dataset, ColumnProfile key, Set<String> ids) {
  /** Short ids such as 1 to 20 are shared by chance; Census codes are not. */
  private static final int TELLING_LENGTH = 9;

  static Optional<KeyedDataset> find(ColumnProfile unitId, Dataset other) {
    if (unitId.isRowNumber()
        && ColumnProfile.first(other.columns(), Pattern.quote(unitId.key())).isEmpty()) {
      return Optional.empty();
    }
    Set<String> units = unitId.essences();
    return Stream.concat(
            other.keys().stream(),
            Stream.of(other)
                .flatMap(table -> CompositeIds.matching(unitId, table).stream())
                .filter(ColumnProfile::identifiesRows))
        .filter(
            key ->
                !key.isRowNumber()
                    || (key.is(Pattern.quote(unitId.key())) && !other.table().hasShapes()))
        .map(key -> new KeyedDataset(other, key, ids(key)))
        .filter(link -> link.fits(units))
        .findFirst();
  }

  /** In a file with no header, the first id was taken for the column's name. */
  private static Set<String> ids(ColumnProfile key) {
    Set<String> ids = new HashSet<>(key.essences());
    ids.add(IdIndex.normalized(key.name()));
    return ids;
  }

  private boolean fits(Set<String> units) {
    List<String> shared = ids.stream().filter(units::contains).toList();
    boolean telling = shared.stream().allMatch(id -> id.length() >= TELLING_LENGTH);
    return 2 * shared.size()
        >= (telling
            ? Math.min(dataset.rows(), units.size())
            : Math.max(dataset.rows(), units.size()));
  }

  boolean covers(String unit) {
    return ids.contains(IdIndex.normalized(unit));
  }

  List<ColumnProfile> others() {
    return dataset.columns().stream().filter(column -> !key.parts().contains(column)).toList();
  }
}
