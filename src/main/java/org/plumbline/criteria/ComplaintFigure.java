package org.plumbline.criteria;

import java.util.Locale;
import org.plumbline.model.Message;

/** Names a number behind a complaint. Each kind of complaint lists its own in an enum. */
public interface ComplaintFigure {
  /** The enum constant's name. Renaming it changes the published format. */
  String name();

  Format format();

  /** Its name in {@code audit.json}, and the end of its label's key. */
  default String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How a figure is written. */
  enum Format {
    /** To the nearest whole. */
    COUNT,
    /** A count that is often a half, which goes to the even neighbour as in earlier reports. */
    COUNT_TO_EVEN,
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
      return this == COUNT_TO_EVEN
          ? COUNT.of(Math.rint(value))
          : Message.of("audit.value." + name().toLowerCase(Locale.ROOT), value);
    }
  }
}
