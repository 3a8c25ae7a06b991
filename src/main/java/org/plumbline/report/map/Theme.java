package org.plumbline.report.map;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One way to colour the map by a number.
 *
 * @param subject the group or side that it is about; empty when it is about everyone
 * @param widestGap the gap across a border that is drawn thickest, where borders show gaps
 */
record Theme(
    Colouring colouring,
    String subject,
    Scale scale,
    Values districts,
    Values units,
    OptionalDouble widestGap) {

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

  String label(Words words) {
    return words.get("label." + colouring.key(), subject);
  }

  String caption(Words words) {
    return words.get("caption." + colouring.key(), subject);
  }

  Optional<String> gapNote(Words words) {
    return widestGap.stream()
        .mapToObj(gap -> words.get("caption.gaps", scale.notation().write(gap, words.language())))
        .findFirst();
  }
}
