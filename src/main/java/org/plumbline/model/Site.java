package org.plumbline.model;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The building or seat of one district. A district with no row in the sites file still has a site,
 * with nothing but its id.
 *
 * @param funding money that stays with the site whatever units it serves
 */
public record Site(
    String id,
    String name,
    Optional<Location> location,
    OptionalDouble capacity,
    OptionalDouble value,
    OptionalDouble funding) {

  public static Site bare(String id) {
    return new Site(
        id,
        id,
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }
}
