package org.plumbline.criteria;

import java.util.Locale;
import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.model.Tolerance;

/** Names a number behind a complaint. Each kind of complaint lists its own in an enum. */
public interface ComplaintFigure {
  /** The enum constant's name. Renaming it changes the published format. */
  String name();

  Format format();

  /** For a figure under the remedy, the same figure under the audited plan. */
  default Optional<ComplaintFigure> withoutRemedy() {
    return Optional.empty();
  }

  /** Its name in {@code audit.json}, and the end of its label's key. */
  default String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How a figure is written. */
  enum Format {
    /** To the nearest whole. */
    COUNT,
    /** A count that must be exceeded, rounded down so that "more than" stays true. */
    COUNT_DOWN,
    /** To two decimal places, and with no unit. */
    RATIO,
    /** A trip, which a page gives in its own unit. */
    TRIP,
    /** A difference between shares, in percentage points. */
    POINTS,
    /** To two decimal places. */
    SCORE,
    /** To three decimal places. */
    INDEX,
    /** Money or a score, with fewer decimal places as it grows. */
    AMOUNT,
    /** To a tenth of a per cent. */
    SHARE,
    /** A share that the study sets, with no trailing zero. */
    THRESHOLD;

    public Message of(double value) {
      return switch (this) {
        case COUNT_DOWN -> COUNT.of(Math.floor(value + Tolerance.PEOPLE));
        case RATIO, TRIP -> SCORE.of(value);
        case POINTS -> Message.of("claim.points", 100 * value);
        default -> Message.of("audit.value." + name().toLowerCase(Locale.ROOT), value);
      };
    }
  }
}
