package org.plumbline.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The building or seat of one district. A district with no row in the sites file still has a site,
 * with nothing but its id.
 *
 * @param funding money that stays with the site whatever units it serves
 * @param enrolment those who really attend
 * @param otherValues further scores by name, in the study's order; every site has the same names
 */
public record Site(
    String id,
    String name,
    Optional<Location> location,
    OptionalDouble capacity,
    OptionalDouble value,
    OptionalDouble funding,
    OptionalDouble enrolment,
    Map<String, Double> otherValues) {

  public Site {
    otherValues = Collections.unmodifiableMap(new LinkedHashMap<>(otherValues));
  }

  /** A site with no enrolment and no further scores. */
  public Site(
      String id,
      String name,
      Optional<Location> location,
      OptionalDouble capacity,
      OptionalDouble value,
      OptionalDouble funding) {
    this(id, name, location, capacity, value, funding, OptionalDouble.empty(), Map.of());
  }

  public Site withValue(double other) {
    return new Site(
        id, name, location, capacity, OptionalDouble.of(other), funding, enrolment, otherValues);
  }

  Site withCapacity(OptionalDouble other) {
    return new Site(id, name, location, other, value, funding, enrolment, otherValues);
  }

  public static Site bare(String id) {
    OptionalDouble none = OptionalDouble.empty();
    return new Site(id, id, Optional.empty(), none, none, none);
  }
}
