package org.plumbline.study.guess;

import java.util.List;
import java.util.Set;

/** Recognises the tables whose rows are pairs: of neighbouring units, or of a unit and a site. */
final class PairTables {
  private static final String COST =
      "cost|km|kilomet.*|miles|met(er|re)s|min(ute)?s|.*(distance|time|duration).*";

  private PairTables() {}

  /** Two columns of unit ids. Numbered districts can pass for ids, but are few. */
  static boolean areNeighbours(Dataset dataset, UnitsGuess unitsGuess) {
    List<ColumnProfile> columns = dataset.columns();
    return columns.size() == 2
        && columns.stream().allMatch(column -> namesUnits(column, unitsGuess))
        && !(columns.get(0).identifiesRows() && PlanSource.isNamedLikeOne(columns.get(1)))
        && !CountsGuess.areCountedIn(dataset)
        && 2 * Math.min(columns.get(0).labels().size(), columns.get(1).labels().size())
            >= Math.max(columns.get(0).labels().size(), columns.get(1).labels().size());
  }

  static boolean areTrips(Dataset dataset, UnitsGuess unitsGuess) {
    return dataset.columns().size() == 3
        && ColumnProfile.first(dataset.columns(), COST).isPresent()
        && dataset.columns().stream()
            .anyMatch(
                column ->
                    !column.is(COST)
                        && !column.identifiesRows()
                        && namesUnits(column, unitsGuess)
                        && 2 * column.labels().size() >= unitsGuess.units().rows());
  }

  private static boolean namesUnits(ColumnProfile column, UnitsGuess unitsGuess) {
    Set<String> named = column.essences();
    return !named.isEmpty()
        && 10 * named.stream().filter(unitsGuess.id().essences()::contains).count()
            >= 9L * named.size();
  }
}
