package org.plumbline.study.guess;

import java.util.List;
import java.util.Set;

/** Recognises the tables whose rows are pairs: of neighbouring units, or of a unit and a site. */
final class Pairs {
  private static final String COST =
      "cost|km|kilomet.*|miles|met(er|re)s|min(ute)?s|.*(distance|time|duration).*";

  private Pairs() {}

  /** Two columns of unit ids. Numbered districts can pass for ids, but are few. */
  static boolean areNeighbours(Dataset dataset, Base base) {
    List<Attribute> columns = dataset.columns();
    return columns.size() == 2
        && columns.stream().allMatch(column -> namesUnits(column, base))
        && !(columns.get(0).identifiesRows() && PlanSource.isNamedLikeOne(columns.get(1)))
        && !People.areCountedIn(dataset)
        && 2 * Math.min(columns.get(0).labels().size(), columns.get(1).labels().size())
            >= Math.max(columns.get(0).labels().size(), columns.get(1).labels().size());
  }

  static boolean areTrips(Dataset dataset, Base base) {
    return dataset.columns().size() == 3
        && Attribute.first(dataset.columns(), COST).isPresent()
        && dataset.columns().stream()
            .anyMatch(
                column ->
                    !column.is(COST)
                        && !column.identifiesRows()
                        && namesUnits(column, base)
                        && 2 * column.labels().size() >= base.units().rows());
  }

  private static boolean namesUnits(Attribute column, Base base) {
    Set<String> named = column.essences();
    return !named.isEmpty()
        && 10 * named.stream().filter(base.id().essences()::contains).count() >= 9L * named.size();
  }
}
