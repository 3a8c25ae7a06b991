package org.plumbline.audit;

import java.util.Set;

/**
 * How much an audit does.
 *
 * @param criteria the ids of the criteria to run
 */
public record Scope(Set<String> criteria, boolean yardsticks, boolean adoptable) {
  public static final Scope EVERYTHING = new Scope(Set.copyOf(Criteria.ids()), true, true);
}
