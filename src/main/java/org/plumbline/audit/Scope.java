package org.plumbline.audit;

import java.util.List;
import java.util.Set;

/**
 * How much an audit does.
 *
 * @param criteria the ids of the criteria to run
 */
public record Scope(Set<String> criteria, boolean yardsticks, boolean adoptable) {
  public static final Scope EVERYTHING = new Scope(Set.copyOf(Criteria.ids()), true, true);

  /**
   * Copies the set.
   *
   * @throws IllegalArgumentException if an id is not a criterion's
   */
  public Scope {
    criteria = Set.copyOf(criteria);
    List<String> known = Criteria.ids();
    List<String> unknown = criteria.stream().filter(id -> !known.contains(id)).sorted().toList();
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException(
          "No criterion has the id '"
              + String.join("' or '", unknown)
              + "'. Choose from "
              + String.join(", ", known)
              + ".");
    }
  }
}
