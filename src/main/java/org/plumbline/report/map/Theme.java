package org.plumbline.report.map;

import java.util.Optional;

/**
 * One way to colour the map by a number.
 *
 * @param subject the group or side that it is about; empty when it is about everyone
 * @param gaps present where borders show the gaps between neighbours
 */
record Theme(
    Colouring colouring,
    String subject,
    Scale scale,
    Values districts,
    Values units,
    Optional<Gaps> gaps) {

  /** A number for each district or unit of a plan, NaN where there is none. */
  @FunctionalInterface
  interface Values {
    Values NONE = plate -> new double[0];

    /** Empty when the plan has no such figures. */
    double[] of(Plate plate);
  }

  String key() {
    boolean onePerSubject = colouring == Colouring.GROUP || colouring == Colouring.STRONGEST;
    return onePerSubject ? colouring.key(subject) : colouring.key();
  }

  String label(MapWords words) {
    return words.get("label." + colouring.key(), subject);
  }

  String caption(MapWords words) {
    return words.get("caption." + colouring.key(), subject);
  }

  String missing(MapWords words) {
    return words.get(
        switch (colouring) {
          case STRONGEST -> "class.none-found";
          case DISPUTED -> "class.agreed";
          default -> "class.missing";
        });
  }

  Optional<String> gapNote(MapWords words) {
    return gaps.map(
        limits -> {
          Notation notation =
              Notation.suiting(new double[] {limits.narrowest()}, 2, scale.notation().pattern());
          return words.get(
              "caption.gaps",
              notation.write(limits.narrowest(), words.language()),
              notation.write(limits.widest(), words.language()));
        });
  }
}
