package org.plumbline.report.map.theme;

import java.util.Optional;
import org.plumbline.report.map.MapWords;
import org.plumbline.report.map.layer.GapLineScale;
import org.plumbline.report.map.layer.PlanLayer;

/**
 * One way to colour the map by a number.
 *
 * @param subject the group or side that it is about; empty when it is about everyone
 * @param gaps present where borders show the gaps between neighbours
 */
public record Theme(
    Colouring colouring,
    String subject,
    ColourScale scale,
    Values districts,
    Values units,
    Optional<GapLineScale> gaps) {

  /** A number for each district or unit of a plan, NaN where there is none. */
  @FunctionalInterface
  public interface Values {
    Values NONE = layer -> new double[0];

    /** Empty when the plan has no such figures. */
    double[] of(PlanLayer layer);
  }

  public String key() {
    boolean onePerSubject = colouring == Colouring.GROUP || colouring == Colouring.STRONGEST;
    return onePerSubject ? colouring.key(subject) : colouring.key();
  }

  public String label(MapWords words) {
    return words.get("label." + colouring.key(), subject);
  }

  public String caption(MapWords words) {
    return words.get("caption." + colouring.key(), subject);
  }

  public String missing(MapWords words) {
    return words.get(
        switch (colouring) {
          case STRONGEST -> "class.none-found";
          case DISPUTED -> "class.agreed";
          default -> "class.missing";
        });
  }

  public Optional<String> gapNote(MapWords words) {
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
